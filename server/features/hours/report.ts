import { and, count, eq, gte, lte, type SQL, sql } from 'drizzle-orm';
import type { TimesheetStatus } from '../../../contract/choices';
import type { HoursFilter } from '../../../contract/exports';
import type { Context } from '../../platform/access/actor';
import { batchSize } from '../../platform/database/batches';
import type { Db } from '../../platform/database/open';
import { isAnyOf } from '../../platform/database/sql';
import { people } from '../people';
import { projects } from '../projects';
import { workersReadableBy } from './scope';
import { timeEntries, timesheets } from './tables';

export interface ReportedEntry {
  person: Pick<typeof people.$inferSelect, 'id' | 'name' | 'staffNumber' | 'email' | 'mobile' | 'departmentId'>;
  day: string;
  minutes: number;
  note: string | null;
  project: { name: string; code: string };
  weekStatus: TimesheetStatus | null;
}

function selectEntries(db: Db, personIds: number[], where: SQL | undefined): Promise<ReportedEntry[]> {
  const { personId, day, minutes, note, projectId } = timeEntries;
  const { id, name, staffNumber, email, mobile, departmentId } = people;
  const isItsWeek = and(
    eq(timesheets.personId, personId),
    eq(timesheets.weekStart, sql`${day} + 1 - extract(isodow from ${day})::integer`),
  );
  return db
    .select({
      person: { id, name, staffNumber, email, mobile, departmentId },
      day,
      minutes,
      note,
      project: { name: projects.name, code: projects.code },
      weekStatus: timesheets.status,
    })
    .from(timeEntries)
    .innerJoin(people, eq(id, personId))
    .innerJoin(projects, eq(projects.id, projectId))
    .leftJoin(timesheets, isItsWeek)
    .where(and(isAnyOf(personId, personIds), where))
    .orderBy(sql`array_position(${sql.param(personIds)}::integer[], ${personId})`, day, projects.sortName, projects.id);
}

/** A person's entries stay in one batch, and so are read at one moment. */
function* batchesOf(workers: { id: number; entries: number }[]): Generator<number[]> {
  const ids: number[] = [];
  let size = 0;
  for (const { id, entries } of workers) {
    ids.push(id);
    size += entries;
    if (size < batchSize) continue;
    yield ids.splice(0);
    size = 0;
  }
  if (ids.length > 0) yield ids;
}

/** By name, day and project. Which of a person's fields the actor may see is for the caller to check. */
export async function streamTimeEntries(
  { db, actor }: Context,
  { from, to, departmentId, personIds, projectId }: HoursFilter,
): Promise<AsyncIterable<ReportedEntry>> {
  const where = and(
    from ? gte(timeEntries.day, from) : undefined,
    to ? lte(timeEntries.day, to) : undefined,
    projectId ? eq(timeEntries.projectId, projectId) : undefined,
  );
  const workers = await db
    .select({ id: people.id, entries: count() })
    .from(timeEntries)
    .innerJoin(people, eq(people.id, timeEntries.personId))
    .where(and(where, await workersReadableBy({ db, actor }, departmentId), personIds && isAnyOf(people.id, personIds)))
    .groupBy(people.id)
    .orderBy(people.sortName, people.id);

  async function* read(): AsyncGenerator<ReportedEntry> {
    for (const ids of batchesOf(workers)) yield* await selectEntries(db, ids, where);
  }
  return read();
}
