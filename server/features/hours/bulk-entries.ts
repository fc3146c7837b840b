import { sql } from 'drizzle-orm';
import type { TimesheetStatus } from '../../../contract/choices';
import type { Reference } from '../../../contract/fields';
import type { TimeEntry } from '../../../contract/hours';
import type { ChangeContext } from '../../platform/access/actor';
import { type Change, recordChanges } from '../../platform/changes';
import { insertByColumn } from '../../platform/database/bulk';
import type { Db } from '../../platform/database/open';
import type { WeekKey } from './queries';
import { nameOfWeek, workerFields } from './record';
import { timeEntries, timesheets } from './tables';

export type SavedEntry = Omit<TimeEntry, 'version'>;

export type SavedWeek = { version: number; status: TimesheetStatus; entries: SavedEntry[] };

export interface EntryWrite {
  project: Reference;
  day: string;
  minutes: number;
  note: string | null;
  replaces?: SavedEntry;
}

export interface WeekWrite {
  person: Reference & { departmentId: number | null };
  weekStart: string;
  /** The version that the write was validated against. */
  version: number;
  /** The week's sum afterwards. */
  minutes: number;
  entries: EntryWrite[];
}

/** One for each key, in their order, regardless of scope. */
export async function findWeeks(db: Db, keys: WeekKey[]): Promise<SavedWeek[]> {
  const { rows } = await db.execute<SavedWeek>(sql`
    select coalesce(week.version, 0) as version, coalesce(week.status, 'open') as status,
      (select coalesce(json_agg(json_build_object('projectId', project_id, 'day', day, 'minutes', minutes, 'note', note)), '[]')
        from time_entries
        where person_id = week.person_id and day between week.week_start and week.week_start + 6) as entries
    from unnest(${sql.param(keys.map(({ personId }) => personId))}::integer[],
      ${sql.param(keys.map(({ weekStart }) => weekStart))}::date[]) with ordinality wanted (person_id, week_start, place)
    left join timesheets week using (person_id, week_start)
    order by place`);
  return rows;
}

/** Locks the weeks and raises their versions. Gives the ids of those that nobody has changed since they were read. */
async function claimWeeks(db: Db, weeks: WeekWrite[]): Promise<Map<string, number>> {
  const rows = weeks.map(({ person, weekStart, version, minutes }) => ({
    personId: person.id,
    weekStart,
    minutes,
    version: version + 1,
  }));
  const claimed = await db.execute<{ key: string; id: number }>(sql`
    ${insertByColumn(timesheets, rows)}
    on conflict (person_id, week_start) do update set version = excluded.version, minutes = excluded.minutes
    where timesheets.version = excluded.version - 1
    returning person_id || ' ' || to_char(week_start, 'YYYY-MM-DD') as key, id`);
  return new Map(claimed.rows.map(({ key, id }) => [key, id]));
}

function changeOf(id: number, { person, weekStart, entries }: WeekWrite): Omit<Change, 'audience'> {
  const shown = ({ day, minutes, note }: SavedEntry | EntryWrite, project: Reference): object => ({
    day,
    project: project.name,
    projectId: project.id,
    minutes,
    note,
  });
  const worker = workerFields(person);
  return {
    action: 'import',
    recordType: 'timesheets',
    record: { id, name: nameOfWeek(person.name, weekStart) },
    before: {
      ...worker,
      entries: entries.flatMap(({ replaces, project }) => (replaces ? [shown(replaces, project)] : [])),
    },
    after: { ...worker, entries: entries.map((entry) => shown(entry, entry.project)) },
  };
}

/** The writes are checked and authorized. False, and the transaction must be undone, if a week has changed since. */
export async function writeWeeks(context: ChangeContext, weeks: WeekWrite[]): Promise<boolean> {
  const ids = await claimWeeks(context.db, weeks);
  if (ids.size < weeks.length) return false;

  const rows = weeks.flatMap(({ person, version, entries }) =>
    entries.map(({ project, day, minutes, note }) => ({
      personId: person.id,
      projectId: project.id,
      version: version + 1,
      ...{ day, minutes, note },
    })),
  );
  await context.db.execute(sql`
    ${insertByColumn(timeEntries, rows)}
    on conflict (person_id, day, project_id)
    do update set version = excluded.version, minutes = excluded.minutes, note = excluded.note`);

  const changes = weeks.map((week) => changeOf(ids.get(`${week.person.id} ${week.weekStart}`) as number, week));
  const workers = new Set(weeks.map(({ person }) => person));
  const owners = [...workers].map(({ id, departmentId }) => ({ personId: id, departmentId }));
  await recordChanges(context, changes, { permissions: ['hours.read'], owners });
  return true;
}
