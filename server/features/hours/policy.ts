import { type TimesheetStatus, type TimesheetTransition, timesheetTransitions } from '../../../contract/choices';
import type { Timesheet, TimesheetAction } from '../../../contract/hours';
import { weekOf } from '../../../contract/weeks';
import type { Actor } from '../../platform/access/actor';
import { type Owner, reaches } from '../../platform/access/scope';
import type { TimesheetRecord } from './queries';

export interface Worker extends Owner {
  personId: number;
  departmentId: number | null;
}

interface Transition {
  from: readonly TimesheetStatus[];
  by: 'writer' | 'approver';
  to: TimesheetStatus;
}

/** An approved week is locked. Only the nearest head can open it again, by returning it. */
export const transitions: Record<TimesheetTransition, Transition> = {
  submit: { from: ['open', 'returned'], by: 'writer', to: 'submitted' },
  withdraw: { from: ['submitted'], by: 'writer', to: 'open' },
  approve: { from: ['submitted'], by: 'approver', to: 'approved' },
  return: { from: ['submitted', 'approved'], by: 'approver', to: 'returned' },
};

export function isEditable(status: TimesheetStatus): boolean {
  return transitions.submit.from.includes(status);
}

export function workerOf({ person }: TimesheetRecord): Worker {
  return { personId: person.id, departmentId: person.department?.id ?? null };
}

/** While a week is submitted its round says who decides. Afterwards it is the nearest head, or else the fallback. */
function isApprover(actor: Actor, timesheet: TimesheetRecord): boolean {
  if (timesheet.status === 'submitted') return timesheet.waitsForActor;
  const worker = workerOf(timesheet);
  const head = timesheet.nearestHead;
  return head ? head.id === actor.id : worker.personId !== actor.id && reaches(actor, 'hours.fallback', worker);
}

export function isWriter(actor: Actor, worker: Worker): boolean {
  return reaches(actor, 'hours.write', worker);
}

/** Whatever their scope, an approver sees the weeks that have been put before them. */
export function mayRead(actor: Actor, timesheet: TimesheetRecord): boolean {
  if (reaches(actor, 'hours.read', workerOf(timesheet))) return true;
  const cameBeforeActor = timesheet.involvesActor || isApprover(actor, timesheet);
  return 'hours.read' in actor.grants && timesheet.status !== 'open' && cameBeforeActor;
}

export function actionsOn(actor: Actor, timesheet: TimesheetRecord): TimesheetAction[] {
  const is = { writer: isWriter(actor, workerOf(timesheet)), approver: isApprover(actor, timesheet) };
  const possible = timesheetTransitions.filter(
    (action) => transitions[action].from.includes(timesheet.status) && is[transitions[action].by],
  );
  return possible.includes('submit') ? ['edit', ...possible] : possible;
}

export function presentTimesheet(actor: Actor, timesheet: TimesheetRecord): Timesheet {
  return {
    ...timesheet,
    week: weekOf(timesheet.weekStart),
    approver: timesheet.status === 'submitted' ? timesheet.waitsFor : timesheet.nearestHead,
    can: actionsOn(actor, timesheet),
  };
}
