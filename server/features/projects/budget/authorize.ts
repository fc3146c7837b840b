import type { Actor } from '../../../platform/access/actor';
import { fieldForbidden } from '../../../platform/refusal';
import { actionsOn, maySeeBudget } from '../policy';
import type { ProjectRecord } from '../queries';
import { lineLocked } from '../refusals';
import type { BudgetLineRow } from '../tables';

interface LineChange {
  /** None for a new line. */
  line?: BudgetLineRow;
  /** What the change sets `locked` to, if anything. */
  locked?: boolean;
  /** Where a refusal shows. */
  field: string;
}

/** Nobody writes what they may not read: a reply or a conflict would show it, and a whole budget would delete it. */
export function mayEditBudget(actor: Actor, project: ProjectRecord): boolean {
  return actionsOn(actor, project).includes('editBudget') && maySeeBudget(actor, project);
}

/** For somebody who may edit the budget: only those who may lock lines can touch a locked one, or lock one. */
export function requireMayChange(
  { actor, project }: { actor: Actor; project: ProjectRecord },
  { line, locked, field }: LineChange,
): void {
  if (actionsOn(actor, project).includes('lockBudget')) return;
  if (line?.locked) throw lineLocked(field, line.title);
  if (locked) throw fieldForbidden(field);
}
