import { and, eq, gte, sql } from 'drizzle-orm';
import { hoursLimits } from '../../../contract/limits';
import type { List } from '../../../contract/lists';
import { addDays, todayIn, weekOf } from '../../../contract/weeks';
import type { Context } from '../../platform/access/actor';
import { foundBy, offsetOf, only, type Paging } from '../../platform/database/sql';
import { recordsWaitingFor } from '../approvals';
import { people } from '../people';
import { transitions } from './policy';
import { ownerColumns, selectTimesheets, type TimesheetRecord, untouchedWeek } from './queries';
import { timesheets } from './tables';

export async function listWaiting(context: Context, paging: Paging): Promise<List<TimesheetRecord>> {
  const waiting = await context.db
    .select({ id: timesheets.id })
    .from(timesheets)
    .where(sql`${timesheets.id} = any(array(${recordsWaitingFor(context.actor, 'timesheets')}))`)
    .orderBy(timesheets.weekStart, timesheets.id);
  const onThisPage = waiting.slice(offsetOf(paging), offsetOf(paging) + paging.pageSize).map(({ id }) => id);
  return { items: await selectTimesheets(context, foundBy(timesheets.id, onThisPage)), total: waiting.length };
}

/** No week is missing from before the person was hired, or from before anybody recorded hours. */
export async function listMissing({ db, actor }: Context): Promise<TimesheetRecord[]> {
  const { timeZone, firstWeek, hiredOn, ...owner } = only(
    await db
      .select({
        ...ownerColumns(sql`people.id`),
        hiredOn: people.hiredOn,
        timeZone: sql<string>`(select time_zone from settings)`,
        firstWeek: sql<string | null>`(select min(week_start) from timesheets)`,
      })
      .from(people)
      .where(eq(people.id, actor.id)),
  );
  const earliest = addDays(weekOf(todayIn(timeZone)).start, -7 * hoursLimits.missingWeeks);
  const known = await selectTimesheets(
    { db, actor },
    and(eq(timesheets.personId, actor.id), gte(timesheets.weekStart, sql`(select ${earliest}::date)`)),
    actor.id,
  );

  return Array.from({ length: hoursLimits.missingWeeks }, (_, index) => weekOf(addDays(earliest, index * 7)))
    .filter(({ start, end }) => firstWeek !== null && start >= firstWeek && end >= (hiredOn ?? end))
    .map(({ start }) => known.find(({ weekStart }) => weekStart === start) ?? untouchedWeek(owner, start))
    .filter(({ status }) => transitions.submit.from.includes(status));
}
