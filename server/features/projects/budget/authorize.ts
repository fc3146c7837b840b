import type { Actor } from '../../../platform/access/actor';
import { fieldForbidden } from '../../../platform/refusal';
import { actionsOn } from '../policy';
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

/** For somebody who may edit the budget: only those who may lock lines can touch a locked one, or lock one. */
export function requireMayChange(
  { actor, project }: { actor: Actor; project: ProjectRecord },
  { line, locked, field }: LineChange,
): void {
  if (actionsOn(actor, project).includes('lockBudget')) return;
  if (line?.locked) throw lineLocked(field, line.title);
  if (locked) throw fieldForbidden(field);
}
