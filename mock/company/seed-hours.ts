import { sql } from 'drizzle-orm';
import { todayIn } from '../../contract/weeks';
import { loadChart } from '../../server/features/departments';
import { approverOf, timeEntries, timesheets } from '../../server/features/hours';
import { readSettings } from '../../server/features/settings';
import { inChunks } from '../../server/platform/chunks';
import { withForeignKeysCheckedLast } from '../../server/platform/database/bulk';
import type { Db } from '../../server/platform/database/open';
import type { DemoDepartment } from './departments';
import { type DemoWorker, generateCalendar, generateWeeks } from './hours';
import { insertPlain } from './insert';
import type { DemoPerson } from './people';
import type { DemoProject } from './projects';
import { withSeed } from './random';
import { generateOvertime } from './workload';

interface Company {
  units: DemoDepartment[];
  staff: DemoPerson[];
  portfolio: DemoProject[];
}

const peoplePerBatch = 100;

function projectsByMember(portfolio: DemoProject[]): Map<number, DemoProject[]> {
  const byMember = new Map<number, DemoProject[]>();
  for (const project of portfolio.filter(({ status }) => status === 'active' || status === 'completed')) {
    for (const id of project.memberIds) byMember.set(id, [...(byMember.get(id) ?? []), project]);
  }
  return byMember;
}

async function loadWorkers(db: Db, { units, staff, portfolio }: Company, weekCount: number): Promise<DemoWorker[]> {
  const chart = await loadChart(db);
  const overtime = withSeed(staff.length + 3, () => generateOvertime(units, weekCount));
  const projects = projectsByMember(portfolio);
  const administrator = staff.find(({ role }) => role === 'administrator');
  return staff.map((person) => {
    const head = approverOf(chart, { personId: person.id, departmentId: person.departmentId });
    const fallback = person === administrator ? undefined : administrator;
    return {
      ...person,
      projects: projects.get(person.id) ?? [],
      teamOvertime: overtime.get(person.departmentId) ?? [],
      approverId: (head ?? fallback)?.id ?? null,
    };
  });
}

/** About 500 entries a person by the end of a year, so they are made and written a batch of people at a time. */
export async function seedHours(db: Db, company: Company): Promise<void> {
  const calendar = generateCalendar(todayIn((await readSettings(db)).timeZone));
  const workers = await loadWorkers(db, company, calendar.length);

  await db.execute(sql`alter table ${timesheets} alter id restart`);
  await withForeignKeysCheckedLast(db, ['timesheets', 'time_entries'], async () => {
    for (const [index, batch] of inChunks(workers, peoplePerBatch).entries()) {
      const weeks = withSeed(workers.length + 4 + index, () =>
        batch.flatMap((worker) => generateWeeks(worker, calendar)),
      );
      await insertPlain(
        db,
        timesheets,
        weeks.map(({ timesheet }) => timesheet),
      );
      await insertPlain(
        db,
        timeEntries,
        weeks.flatMap(({ entries }) => entries),
      );
    }
  });
}
