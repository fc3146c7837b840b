import type { BudgetLine } from '../../../contract/budgets';
import type { Permission } from '../../../contract/permissions';
import type { Project, ProjectAction } from '../../../contract/projects';
import type { Actor } from '../../platform/access/actor';
import { allowedActions, type Owner, reaches } from '../../platform/access/scope';
import type { LineRecord } from './budget/queries';
import type { ProjectRecord } from './queries';

export function ownerOf({ owner }: Pick<ProjectRecord, 'owner'>): Owner {
  return { personId: owner.id, departmentId: owner.department?.id };
}

function holds(actor: Actor, permission: Permission, project: ProjectRecord): boolean {
  return reaches(actor, permission, ownerOf(project));
}

/** Members may read what only the owner may change. */
export function maySeeBudget(actor: Actor, project: ProjectRecord): boolean {
  return (
    holds(actor, 'budgets.read', project) || ('budgets.read' in actor.grants && project.memberIds.includes(actor.id))
  );
}

export function actionsOn(actor: Actor, project: ProjectRecord): ProjectAction[] {
  const isOpen = !project.archived;
  return allowedActions({
    edit: isOpen && holds(actor, 'projects.write', project),
    archive: isOpen && holds(actor, 'projects.write', project),
    restore: !isOpen && holds(actor, 'projects.write', project),
    editBudget: isOpen && holds(actor, 'budgets.write', project),
    lockBudget: isOpen && holds(actor, 'budgets.lock', project),
  });
}

/** Nobody writes what they may not read: a reply or a conflict would show it, and a whole budget would delete it. */
export function mayEditBudget(actor: Actor, project: ProjectRecord): boolean {
  return actionsOn(actor, project).includes('editBudget') && maySeeBudget(actor, project);
}

export function presentProject(actor: Actor, project: ProjectRecord): Project {
  return {
    ...project,
    memberCount: project.memberIds.length,
    ...(!maySeeBudget(actor, project) && { budgetTotal: undefined, budgetCommitted: undefined, budgetPaid: undefined }),
    can: actionsOn(actor, project),
  };
}

export function presentLine(actor: Actor, project: ProjectRecord, line: LineRecord): BudgetLine {
  const can = actionsOn(actor, project);
  const lock = can.includes('lockBudget');
  const edit = can.includes('editBudget') && (lock || !line.locked);
  return { ...line, can: allowedActions({ edit, delete: edit && !line.isInUse, lock }) };
}
