import type { TimesheetStatus } from '../../../contract/choices';
import { formatClock } from '../../../contract/durations';
import { hoursLimits } from '../../../contract/limits';
import { msg } from '../../../locales/message';
import { Refusal, refusalAt } from '../../platform/refusal';

export function weekClosed(status: TimesheetStatus): Refusal {
  return new Refusal('wrongStatus', status === 'approved' ? msg('hours.weekApproved') : msg('hours.weekSubmitted'));
}

export function wrongStatus(): Refusal {
  return new Refusal('wrongStatus', msg('hours.wrongStatus'));
}

export function ownWeek(): Refusal {
  return new Refusal('forbidden', msg('hours.ownWeek'));
}

export function misplacedEntry(field: string): Refusal {
  return refusalAt(field, 'invalid', msg('hours.misplacedEntry'));
}

export function dayTooLong(field: string, day: string, minutes: number): Refusal {
  const total = formatClock(minutes);
  return refusalAt(field, 'limitReached', msg('hours.dayTooLong', { total, day }));
}

export function tooManyProjects(): Refusal {
  return new Refusal('limitReached', msg('hours.tooManyProjects', { limit: hoursLimits.projectsPerWeek }));
}

export function projectClosed(field: string): Refusal {
  return refusalAt(field, 'invalid', msg('hours.projectClosed'));
}
