import type { TimesheetTransition } from '../../../contract/choices';
import type { Context } from '../../platform/access/actor';
import { forbidden, reasonNeeded } from '../../platform/refusal';
import { addToTimeline, decide, notifyOutcome, openRound } from '../approvals';
import { actionsOn, transitions } from './policy';
import type { TimesheetRecord } from './queries';
import { keyOf, updateTimesheet } from './record';
import { ownWeek, wrongStatus } from './refusals';

/** What a route's thresholds are measured against. */
export function hoursIn(minutes: number): string {
  return (minutes / 60).toFixed(2);
}

/** True if the week has still more steps to pass. */
async function moveApproval(
  context: Context,
  timesheet: TimesheetRecord,
  action: TimesheetTransition,
  comment: string | null,
): Promise<boolean> {
  const { status, minutes, personId: requesterId } = timesheet;
  const key = keyOf(timesheet);
  if (action === 'submit') {
    await openRound(context, { ...key, requesterId, amount: hoursIn(minutes), submitted: { minutes } }, comment);
    return true;
  }
  if (status === 'submitted') return decide(context, key, action, comment);
  await addToTimeline(context, key, { action, comment });
  await notifyOutcome(context, { ...key, requesterId }, 'returned');
  return false;
}

/** `timesheet` is locked, and its version is the one that the caller saw. */
export async function takeAction(
  context: Context,
  timesheet: TimesheetRecord,
  action: TimesheetTransition,
  comment: string | null = null,
): Promise<TimesheetRecord> {
  const { from, by, to } = transitions[action];
  if (!from.includes(timesheet.status)) throw wrongStatus();
  if (by === 'approver' && timesheet.personId === context.actor.id) throw ownWeek();
  if (!actionsOn(context.actor, timesheet).includes(action)) throw forbidden();
  if (action === 'return' && !comment) throw reasonNeeded();

  const status = (await moveApproval(context, timesheet, action, comment)) ? 'submitted' : to;
  const fields = {
    status,
    comment: action === 'return' ? comment : null,
    decidedById: by === 'approver' && status !== 'submitted' ? context.actor.id : null,
  };
  const { minutes } = timesheet;
  return updateTimesheet(context, timesheet, fields, {
    action,
    before: { status: timesheet.status, minutes },
    after: { status, minutes, comment },
  });
}
