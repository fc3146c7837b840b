import type { TimesheetTransition } from '../../../contract/choices';
import { forbidden, reasonNeeded } from '../../platform/refusal';
import { actionsOn, type Desk, transitions } from './policy';
import type { TimesheetRecord } from './queries';
import { updateTimesheet } from './record';
import { ownWeek, wrongStatus } from './refusals';

/** `timesheet` is locked, and its version is the one that the caller saw. */
export function takeAction(
  desk: Desk,
  timesheet: TimesheetRecord,
  action: TimesheetTransition,
  comment: string | null = null,
): Promise<TimesheetRecord> {
  const { from, by, to } = transitions[action];
  if (!from.includes(timesheet.status)) throw wrongStatus();
  if (by === 'approver' && timesheet.personId === desk.actor.id) throw ownWeek();
  if (!actionsOn(desk, timesheet).includes(action)) throw forbidden();
  if (action === 'return' && !comment) throw reasonNeeded();

  const fields = {
    status: to,
    comment: action === 'return' ? comment : null,
    decidedById: by === 'approver' ? desk.actor.id : null,
  };
  const { status, minutes } = timesheet;
  return updateTimesheet(desk, timesheet, fields, {
    action,
    before: { status, minutes },
    after: { status: to, minutes, comment },
  });
}
