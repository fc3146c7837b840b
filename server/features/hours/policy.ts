import { type TimesheetStatus, type TimesheetTransition, timesheetTransitions } from '../../../contract/choices';
import type { Reference } from '../../../contract/fields';
import type { Timesheet, TimesheetAction } from '../../../contract/hours';
import { weekOf } from '../../../contract/weeks';
import type { Context } from '../../platform/access/actor';
import { type Owner, reaches } from '../../platform/access/scope';
import { type Chart, headsAbove } from '../departments';
import type { TimesheetRecord } from './queries';

/** A context that also knows the departments' heads, who approve weeks. */
export interface Desk extends Context {
  chart: Chart;
}

export interface Worker extends Owner {
  personId: number;
  departmentId: number | null;
}

interface Transition {
  from: readonly TimesheetStatus[];
  by: 'writer' | 'approver';
  to: TimesheetStatus;
}

/** An approved week is locked. Only its approver can open it again, by returning it. */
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

/** The nearest head who isn't the person. */
export function approverOf(chart: Chart, { personId, departmentId }: Worker): Reference | null {
  const [nearest] = headsAbove(chart, personId, departmentId);
  return nearest?.head ?? null;
}

export function isApprover({ actor, chart }: Desk, worker: Worker): boolean {
  const approver = approverOf(chart, worker);
  return approver ? approver.id === actor.id : worker.personId !== actor.id && reaches(actor, 'hours.fallback', worker);
}

export function isWriter({ actor }: Desk, worker: Worker): boolean {
  return reaches(actor, 'hours.write', worker);
}

/** Whatever their scope, an approver sees the weeks that have been put before them. */
export function mayRead(desk: Desk, timesheet: TimesheetRecord): boolean {
  const worker = workerOf(timesheet);
  return reaches(desk.actor, 'hours.read', worker) || (timesheet.status !== 'open' && isApprover(desk, worker));
}

export function actionsOn(desk: Desk, timesheet: TimesheetRecord): TimesheetAction[] {
  const worker = workerOf(timesheet);
  const is = { writer: isWriter(desk, worker), approver: isApprover(desk, worker) };
  const possible = timesheetTransitions.filter(
    (action) => transitions[action].from.includes(timesheet.status) && is[transitions[action].by],
  );
  return possible.includes('submit') ? ['edit', ...possible] : possible;
}

export function presentTimesheet(desk: Desk, timesheet: TimesheetRecord): Timesheet {
  return {
    ...timesheet,
    week: weekOf(timesheet.weekStart),
    approver: approverOf(desk.chart, workerOf(timesheet)),
    can: actionsOn(desk, timesheet),
  };
}
