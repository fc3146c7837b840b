import { and, eq, gte, min } from 'drizzle-orm';
import { hoursLimits } from '../../../contract/limits';
import type { List } from '../../../contract/lists';
import { addDays, weekOf } from '../../../contract/weeks';
import type { Context } from '../../platform/access/actor';
import { isAnyOf, offsetOf, only, type Paging } from '../../platform/database/sql';
import { findPerson, people } from '../people';
import { type Desk, isApprover, transitions } from './policy';
import { selectTimesheets, type TimesheetRecord, untouchedWeek } from './queries';
import { timesheets } from './tables';

/** Approvers are worked out afresh, so a week never waits for a head who has gone. */
export async function listWaiting(desk: Desk, paging: Paging): Promise<List<TimesheetRecord>> {
  const submitted = await desk.db
    .select({ id: timesheets.id, personId: people.id, departmentId: people.departmentId })
    .from(timesheets)
    .innerJoin(people, eq(people.id, timesheets.personId))
    .where(eq(timesheets.status, 'submitted'))
    .orderBy(timesheets.weekStart, timesheets.id);
  const ids = submitted.filter((week) => isApprover(desk, week)).map(({ id }) => id);
  const onThisPage = ids.slice(offsetOf(paging), offsetOf(paging) + paging.pageSize);
  return { items: await selectTimesheets(desk.db, isAnyOf(timesheets.id, onThisPage)), total: ids.length };
}

/** No week is missing from before the person was hired, or from before anybody recorded hours. */
export async function listMissing({ db, actor }: Context, today: string): Promise<TimesheetRecord[]> {
  const person = await findPerson(db, actor.id);
  const { firstWeek } = only(await db.select({ firstWeek: min(timesheets.weekStart) }).from(timesheets));
  const earliest = addDays(weekOf(today).start, -7 * hoursLimits.missingWeeks);
  const known = await selectTimesheets(db, and(eq(timesheets.personId, actor.id), gte(timesheets.weekStart, earliest)));

  return Array.from({ length: hoursLimits.missingWeeks }, (_, index) => weekOf(addDays(earliest, index * 7)))
    .filter(({ start, end }) => firstWeek !== null && start >= firstWeek && end >= (person.hiredOn ?? end))
    .map(({ start }) => known.find(({ weekStart }) => weekStart === start) ?? untouchedWeek(person, start))
    .filter(({ status }) => transitions.submit.from.includes(status));
}
