import { msg } from '../../../locales/message';
import { formatAmount } from '../../platform/money';
import type { ApprovalType } from '../approvals';
import { nextAmountOf, seesDuplicates } from './present';
import { findPayment, findReadablePayments, lockWithLines } from './queries';
import { takeAction } from './workflow';

const duplicateReceipt = msg('payments.duplicateReceipt');

export const paymentApprovals: ApprovalType = {
  name: 'payments',
  readPermission: 'payments.read',
  handlingPermission: 'payments.process',
  fallbackPermission: 'payments.fallback',
  heads: 'upToLimit',
  decisions: ['approve', 'return', 'refuse'],
  lock: lockWithLines,

  async summarise(context, ids) {
    return (await findReadablePayments(context, ids)).map((payment) => {
      const { id, purpose, amount, currency, requester, status } = payment;
      const [title, figure] = [`#${id} ${purpose}`, `${formatAmount(amount)} ${currency}`];
      const details = `${payment.payee} · ${payment.project.name}`;
      return {
        recordId: id,
        name: `#${id}`,
        link: `/payments/${id}`,
        title,
        figure,
        details,
        warnings: payment.hasDuplicateReceipt && seesDuplicates(context.actor, payment) ? [duplicateReceipt] : [],
        requester,
        isPrivate: status === 'draft',
        nextAmount: nextAmountOf(payment),
      };
    });
  },

  async act(context, id, action, comment) {
    await takeAction(context, await findPayment(context, id), action, { comment });
  },
};
