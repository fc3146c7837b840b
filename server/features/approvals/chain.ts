import type { RouteStep } from '../../../contract/approvals';
import type { ControlException } from '../../../contract/choices';
import { allowedActions } from '../../platform/access/scope';
import { toCents } from '../../platform/money';
import { type Chart, type HeadedUnit, headsAbove, type Unit, unitsFrom } from '../departments';
import type { Routing } from './registry';
import type { Step } from './tables';

/** The inputs that determine a request's approvers. */
export interface Case {
  routing: Routing;
  chart: Chart;
  requester: { id: number; departmentId: number | null; movedById?: number | null };
  amount: string;
}

export const headsStage = 0;

const unassigned = { approverId: null, roleId: null, permission: null, departmentId: null, departmentName: null };

export function newStep(fields: Partial<Step>): Step {
  const untouched = { state: 'ahead', openedAt: null, remindedAt: null, decidedById: null, decidedAt: null } as const;
  return { ...unassigned, ...untouched, stage: headsStage, action: 'approve', origin: 'chart', ...fields };
}

export function givenToHead(step: Step, unit: HeadedUnit): Step {
  return { ...step, ...unassigned, approverId: unit.head.id, departmentId: unit.id, departmentName: unit.name };
}

export function givenToFallback(step: Step, { fallbackPermission }: Routing): Step {
  return { ...step, ...unassigned, permission: fallbackPermission };
}

export function isPending({ state }: Step): boolean {
  return state === 'current' || state === 'ahead';
}

/** The people who have already approved: in person, as a delegate or through a delegate. */
export function whoApproved(steps: Step[]): number[] {
  return steps
    .filter(({ state, action }) => state === 'approved' && action === 'approve')
    .flatMap(({ approverId, decidedById }) => [approverId, decidedById].filter((id) => id !== null));
}

/** A department without a limit covers nothing, except at the top, where it covers everything. */
export function covers({ routing, amount }: Case, { parentId, approvalLimit }: Unit): boolean {
  if (routing.heads === 'nearest') return true;
  return approvalLimit === null ? parentId === null : toCents(approvalLimit) >= toCents(amount);
}

/** The heads up to one who covers the amount. A head of several departments on the way counts for the highest. */
export function headsFor(request: Case): { units: HeadedUnit[]; isCovered: boolean } {
  const above = headsAbove(request.chart, request.requester.id, request.requester.departmentId);
  const last = above.findIndex((unit) => covers(request, unit));
  const way = last < 0 ? above : above.slice(0, last + 1);
  return {
    units: way.filter((unit) => unit === way.findLast(({ head }) => head.id === unit.head.id)),
    isCovered: last >= 0,
  };
}

/** The steps that a route itself names for this amount. `reroute` adds those of the heads. */
export function namedSteps({ routing, amount }: Case, route: RouteStep[]): Step[] {
  const headsAt = route.findIndex(({ kind }) => kind === 'heads');
  return route.flatMap((rule, index) => {
    const place = { stage: index - headsAt, origin: 'route' } as const;
    if (rule.kind === 'heads') return [];
    if (rule.kind === 'handling')
      return newStep({ ...place, action: 'handle', permission: routing.handlingPermission });
    if (rule.from !== null && toCents(amount) < toCents(rule.from)) return [];
    return newStep({ ...place, ...(rule.kind === 'role' ? { roleId: rule.roleId } : { approverId: rule.personId }) });
  });
}

/** Finds the cases in which the requester has influenced who approves. */
export function exceptionsIn(request: Case): ControlException[] {
  const { chart, requester } = request;
  const { units, isCovered } = headsFor(request);
  const path = unitsFrom(chart, requester.departmentId);
  const way = isCovered ? path.slice(0, path.findIndex(({ id }) => id === units.at(-1)?.id) + 1) : path;
  return allowedActions({
    ownDepartment: requester.movedById === requester.id,
    ownChain: way.some(({ changedBy }) => changedBy.includes(requester.id)),
  });
}
