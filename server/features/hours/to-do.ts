import { and, eq, gte, min, sql } from 'drizzle-orm';
import { hoursLimits } from '../../../contract/limits';
import type { List } from '../../../contract/lists';
import { addDays, weekOf } from '../../../contract/weeks';
import type { Context } from '../../platform/access/actor';
import { isAnyOf, offsetOf, only, type Paging } from '../../platform/database/sql';
import { recordsWaitingFor } from '../approvals';
import { findPerson } from '../people';
import { transitions } from './policy';
import { selectTimesheets, type TimesheetRecord, untouchedWeek } from './queries';
import { timesheets } from './tables';

export async function listWaiting(context: Context, paging: Paging): Promise<List<TimesheetRecord>> {
  const waiting = await context.db
    .select({ id: timesheets.id })
    .from(timesheets)
    .where(sql`${timesheets.id} = any(array(${recordsWaitingFor(context.actor, 'timesheets')}))`)
    .orderBy(timesheets.weekStart, timesheets.id);
  const onThisPage = waiting.slice(offsetOf(paging), offsetOf(paging) + paging.pageSize).map(({ id }) => id);
  return { items: await selectTimesheets(context, isAnyOf(timesheets.id, onThisPage)), total: waiting.length };
}

/** No week is missing from before the person was hired, or from before anybody recorded hours. */
export async function listMissing({ db, actor }: Context, today: string): Promise<TimesheetRecord[]> {
  const person = await findPerson(db, actor.id);
  const { firstWeek } = only(await db.select({ firstWeek: min(timesheets.weekStart) }).from(timesheets));
  const earliest = addDays(weekOf(today).start, -7 * hoursLimits.missingWeeks);
  const known = await selectTimesheets(
    { db, actor },
    and(eq(timesheets.personId, actor.id), gte(timesheets.weekStart, earliest)),
    actor.id,
  );

  return Array.from({ length: hoursLimits.missingWeeks }, (_, index) => weekOf(addDays(earliest, index * 7)))
    .filter(({ start, end }) => firstWeek !== null && start >= firstWeek && end >= (person.hiredOn ?? end))
    .map(({ start }) => known.find(({ weekStart }) => weekStart === start) ?? untouchedWeek(person, start))
    .filter(({ status }) => transitions.submit.from.includes(status));
}
