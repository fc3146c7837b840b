import type { Department, DepartmentAction } from '../../../contract/departments';
import type { Actor } from '../../platform/access/actor';
import { allowedActions, reaches } from '../../platform/access/scope';
import type { DepartmentRow } from '../department-tree';
import type { DepartmentRecord, HeadCounts } from './queries';

/** Null stands for the top level, which only a company-wide scope reaches. */
export function mayArrangeUnder(actor: Actor, parentId: number | null): boolean {
  return reaches(actor, 'departments.write', { departmentId: parentId });
}

/** A limit is set from above, so that the scope `departments` lets nobody raise their own. */
export function maySetLimitsUnder(actor: Actor, parentId: number | null): boolean {
  return reaches(actor, 'departments.limit.write', { departmentId: parentId });
}

/** A department moved under one of the actor's own would become their own too. */
export function wouldWidenOwnScope(actor: Actor, id: number, newParentId: number | null): boolean {
  return newParentId !== null && actor.departmentIds.has(newParentId) && !actor.departmentIds.has(id);
}

export function actionsOn(actor: Actor, { id, parentId }: DepartmentRow): DepartmentAction[] {
  return allowedActions({
    addChild: mayArrangeUnder(actor, id),
    edit: mayArrangeUnder(actor, id),
    setLimit: maySetLimitsUnder(actor, parentId),
    move: mayArrangeUnder(actor, parentId),
    remove: mayArrangeUnder(actor, parentId),
  });
}

export function presentDepartment(actor: Actor, department: DepartmentRecord, counts: HeadCounts): Department {
  const { id, version, name, parentId, head, approvalLimit } = department;
  const seesItsPeople = reaches(actor, 'people.read', { departmentId: id });
  return {
    id,
    version,
    name,
    parentId,
    head,
    approvalLimit,
    headCount: seesItsPeople ? (counts.own.get(id) ?? 0) : null,
    totalHeadCount: seesItsPeople ? (counts.total.get(id) ?? 0) : null,
    can: actionsOn(actor, department),
  };
}
