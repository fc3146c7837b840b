import { budgetLimits } from '../../../contract/limits';
import { msg } from '../../../locales/message';
import { refuseViolations } from '../../platform/database/errors';
import { formatAmount } from '../../platform/money';
import { endsBeforeStart, Refusal, refusalAt } from '../../platform/refusal';
import type { BudgetLineRow } from './tables';

export function ownerOutOfScope(): Refusal {
  return refusalAt('ownerId', 'forbidden', msg('projects.ownerOutOfScope'));
}

export function projectArchived(): Refusal {
  return new Refusal('forbidden', msg('projects.projectArchived'));
}

export function projectNotArchived(): Refusal {
  return new Refusal('forbidden', msg('projects.projectNotArchived'));
}

export function lineLocked(field: string, title: string): Refusal {
  return refusalAt(field, 'forbidden', msg('projects.lineLocked', { title }));
}

export const secondPersonNeeded = msg('projects.secondPersonNeeded');

export function unknownLine(field: string): Refusal {
  return refusalAt(field, 'invalid', msg('projects.unknownLine'));
}

export function lineInUse(): Refusal {
  return new Refusal('inUse', msg('projects.lineInUse'));
}

export function belowSpending({ title, committed, paid }: BudgetLineRow): Refusal {
  const [open, closed] = [formatAmount(committed), formatAmount(paid)];
  return refusalAt('amount', 'overBudget', msg('projects.belowSpending', { title, open, closed }));
}

export function budgetFull(): Refusal {
  return new Refusal('limitReached', msg('projects.budgetFull', { limit: budgetLimits.lines }));
}

export const refuseProjectViolations = refuseViolations({
  projects_code_unique: () => refusalAt('code', 'duplicate', msg('projects.codeTaken')),
  projects_dates_in_order: endsBeforeStart,
});
