import { and, between, eq, gt, ne, or } from 'drizzle-orm';
import type { TimesheetDetail } from '../../../contract/hours';
import { hoursLimits } from '../../../contract/limits';
import { addDays, weekOf } from '../../../contract/weeks';
import type { Context } from '../../platform/access/actor';
import { findOpenProjectIds } from '../projects';
import { mayRead } from './policy';
import { findProjectsOf, listEntries, selectTimesheets, type TimesheetRecord, type WeekKey } from './queries';
import { timesheets } from './tables';

/** Each week passes the same check as when it is opened, so the list never links to one that would answer 404. */
export async function listRecentWeeks(context: Context, personId: number, today: string): Promise<TimesheetRecord[]> {
  const latest = weekOf(today).start;
  const where = and(
    eq(timesheets.personId, personId),
    between(timesheets.weekStart, addDays(latest, -7 * (hoursLimits.recentWeeks - 1)), latest),
    or(gt(timesheets.minutes, 0), ne(timesheets.status, 'open')),
  );
  const weeks = await selectTimesheets(context, where, personId);
  return weeks.filter((week) => mayRead(context.actor, week)).reverse();
}

/** The projects of the week before, if the actor may still record hours on them. */
export async function suggestProjects(
  context: Context,
  { personId, weekStart }: WeekKey,
): Promise<TimesheetDetail['projects']> {
  const entries = await listEntries(context.db, { personId, weekStart: addDays(weekStart, -7) });
  if (entries.length === 0) return [];
  const openIds = await findOpenProjectIds(
    context,
    entries.map(({ projectId }) => projectId),
  );
  return findProjectsOf(
    context.db,
    openIds.map((projectId) => ({ projectId })),
  );
}
