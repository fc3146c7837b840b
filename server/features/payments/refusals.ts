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

export function notYourTurn(): Refusal {
  return new Refusal('forbidden', {
    'en-US': 'This step is for somebody else to take.',
    'zh-CN': '这一步应由其他人处理。',
  });
}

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
