import { eq, sql } from 'drizzle-orm';
import { addDays, todayIn } from '../../contract/weeks';
import { headsAbove, loadChart } from '../../server/features/departments';
import { hoursIn, timeEntries, timesheetApprovals, timesheets } from '../../server/features/hours';
import { readSettings } from '../../server/features/settings';
import { inChunks } from '../../server/platform/chunks';
import { withForeignKeysCheckedLast } from '../../server/platform/database/bulk';
import type { Db } from '../../server/platform/database/open';
import { only } from '../../server/platform/database/sql';
import { planSteps, seedRounds } from './approvals';
import type { DemoDepartment } from './departments';
import { type DemoWorker, generateCalendar, generateWeeks } from './hours';
import { insertPlain } from './insert';
import type { DemoPerson } from './people';
import type { DemoProject } from './projects';
import { withSeed } from './random';
import type { Vocabulary } from './vocabulary';
import { generateOvertime } from './workload';

interface Company {
  units: DemoDepartment[];
  staff: DemoPerson[];
  portfolio: DemoProject[];
  vocabulary: Vocabulary;
}

const peoplePerBatch = 100;

function projectsByMember(portfolio: DemoProject[]): Map<number, DemoProject[]> {
  const byMember = new Map<number, DemoProject[]>();
  for (const project of portfolio.filter(({ status }) => status === 'active' || status === 'completed')) {
    for (const id of project.memberIds) byMember.set(id, [...(byMember.get(id) ?? []), project]);
  }
  return byMember;
}

async function loadWorkers(
  db: Db,
  { units, staff, portfolio, vocabulary }: Company,
  weekCount: number,
): Promise<DemoWorker[]> {
  const chart = await loadChart(db);
  const overtime = withSeed(staff.length + 3, () => generateOvertime(units, weekCount));
  const projects = projectsByMember(portfolio);
  const administrator = staff.find(({ role }) => role === 'administrator');
  return staff.map((person) => {
    const head = headsAbove(chart, person.id, person.departmentId)[0]?.head;
    const fallback = person === administrator ? undefined : administrator;
    return {
      ...person,
      vocabulary,
      projects: projects.get(person.id) ?? [],
      teamOvertime: overtime.get(person.departmentId) ?? [],
      approverId: (head ?? fallback)?.id ?? null,
    };
  });
}

/** Weeks are handed in on Sunday evening. Only the recent ones get a timeline, which keeps a large company quick to seed. */
async function seedApprovals(db: Db, staff: DemoPerson[]): Promise<void> {
  await db.execute(sql`
    insert into approval_events (type, record_id, at, action, author_id, comment)
    select 'timesheets', id, (week_start + 6 + event.time) at time zone 'UTC', action, author_id, event.comment
    from timesheets, lateral (values
      (time '10:00', 'submit', person_id, null),
      (time '12:00', case status when 'approved' then 'approve' else 'return' end, decided_by_id, comment)
    ) event (time, action, author_id, comment)
    where status <> 'open' and author_id is not null
      and (status = 'submitted' or week_start > (select max(week_start) - 35 from timesheets))
    order by id, event.time`);

  const chart = await loadChart(db);
  const waiting = await db.select().from(timesheets).where(eq(timesheets.status, 'submitted')).orderBy(timesheets.id);
  const rounds = waiting.map(({ id, personId, weekStart, minutes }) => {
    const [amount, openedAt] = [hoursIn(minutes), new Date(`${addDays(weekStart, 6)}T10:00Z`)];
    const step = only(planSteps(timesheetApprovals, chart, only(staff.slice(personId - 1, personId)), amount));
    return {
      ...{ type: timesheetApprovals.name, recordId: id, requesterId: personId, amount, openedAt },
      submitted: { minutes },
      steps: [{ ...step, state: 'current' as const, openedAt }],
    };
  });
  await seedRounds(db, rounds);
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
  await seedApprovals(db, company.staff);
}
