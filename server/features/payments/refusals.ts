import { words } from '../../../contract/language';
import { refuseViolations } from '../../platform/database/errors';
import { Refusal, refusalAt } from '../../platform/refusal';

export function wrongStatus(): Refusal {
  return new Refusal('wrongStatus', {
    'en-US': "This can't be done to a request in its present status.",
    'zh-CN': '申请处于当前状态时不能进行此操作。',
  });
}

export function ownRequest(): Refusal {
  return new Refusal('forbidden', {
    'en-US': 'Nobody handles, approves or pays their own request.',
    'zh-CN': '不能受理、审批或支付自己的申请。',
  });
}

export const strictRules = {
  approvedAndPaid: words(
    'You approved this request, so somebody else must pay it.',
    '您审批过该申请，须由其他人支付。',
  ),
  reversedAlone: words(
    'You made this payment, so somebody else from finance must reverse it.',
    '这笔款项由您支付，须由另一位财务人员标记为失败。',
  ),
};

export function referenceNeeded(): Refusal {
  return refusalAt('reference', 'invalid', { 'en-US': "Enter the bank's reference.", 'zh-CN': '请填写银行流水号。' });
}

export const refusePaymentViolations = refuseViolations({
  payments_budget_line_exists: () =>
    refusalAt('budgetLineId', 'invalid', {
      'en-US': 'This budget line no longer exists. Choose another.',
      'zh-CN': '该预算行已不存在，请重新选择。',
    }),
});
