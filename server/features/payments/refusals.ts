import { paymentLimits } from '../../../contract/limits';
import { msg } from '../../../locales/message';
import { refuseViolations } from '../../platform/database/errors';
import { Refusal, refusalAt } from '../../platform/refusal';

export function wrongStatus(): Refusal {
  return new Refusal('wrongStatus', msg('payments.wrongStatus'));
}

export function ownRequest(): Refusal {
  return new Refusal('forbidden', msg('payments.ownRequest'));
}

export const strictRules = {
  approvedAndPaid: msg('payments.approvedAndPaid'),
  reversedAlone: msg('payments.reversedAlone'),
};

export function tooManyDrafts(): Refusal {
  return new Refusal('limitReached', msg('payments.tooManyDrafts', { limit: paymentLimits.drafts }));
}

export function referenceNeeded(): Refusal {
  return refusalAt('reference', 'invalid', msg('payments.referenceNeeded'));
}

export const refusePaymentViolations = refuseViolations({
  payments_budget_line_exists: () => refusalAt('budgetLineId', 'invalid', msg('payments.budgetLineGone')),
});
