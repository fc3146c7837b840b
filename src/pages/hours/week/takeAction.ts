import type { TimesheetTransition } from '@contract/choices';
import type { Timesheet, TimesheetDetail } from '@contract/hours';
import { api } from '@/services/api';

/** Sends the version that was shown, so the server refuses if the week has changed since. */
export function takeAction(
  { person, week, version }: Timesheet,
  action: TimesheetTransition,
  comment?: string,
): Promise<TimesheetDetail> {
  return api('POST /hours/:personId/weeks/:day/:action', {
    params: { personId: person.id, day: week.start, action },
    body: { version, comment },
  });
}
