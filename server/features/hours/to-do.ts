import { and, eq, gte, isNull, min, or, type SQL } from 'drizzle-orm';
import type { Reference } from '../../../contract/fields';
import { hoursLimits } from '../../../contract/limits';
import type { List } from '../../../contract/lists';
import { addDays, weekOf } from '../../../contract/weeks';
import type { Context } from '../../platform/access/actor';
import { isAnyOf, offsetOf, only, type Paging } from '../../platform/database/sql';
import { findPerson, people } from '../people';
import { approverOf, type Desk, isApprover, transitions } from './policy';
import { selectTimesheets, type TimesheetRecord, untouchedWeek } from './queries';
import { timesheets } from './tables';

/** Narrows the company's weeks to those that can be the actor's: a department's staff, and apart from them its head. */
function couldWaitFor({ actor, chart }: Desk): SQL | undefined {
  const takesFallback = 'hours.fallback' in actor.grants;
  const isActor = (approver: Reference | null): boolean => (approver ? approver.id === actor.id : takesFallback);
  const [departmentIds, headIds]: [number[], number[]] = [[], []];
  for (const departmentId of chart.keys()) {
    const head = approverOf(chart, { personId: 0, departmentId });
    if (isActor(head)) departmentIds.push(departmentId);
    if (head && isActor(approverOf(chart, { personId: head.id, departmentId }))) headIds.push(head.id);
  }
  return or(
    isAnyOf(people.departmentId, departmentIds),
    isAnyOf(people.id, headIds),
    takesFallback ? isNull(people.departmentId) : undefined,
  );
}

/** Approvers are worked out afresh, so a week never waits for a head who has gone. */
export async function listWaiting(desk: Desk, paging: Paging): Promise<List<TimesheetRecord>> {
  const submitted = await desk.db
    .select({ id: timesheets.id, personId: people.id, departmentId: people.departmentId })
    .from(timesheets)
    .innerJoin(people, eq(people.id, timesheets.personId))
    .where(and(eq(timesheets.status, 'submitted'), couldWaitFor(desk)))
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
