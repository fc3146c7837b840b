import type { ChainStep, Payment, PaymentDetail } from '../../../contract/payments';
import { chainFor, currentStep } from './chain';
import { actionsOn, type Desk } from './policy';
import type { PaymentRecord } from './queries';
import { listReceipts } from './receipts';
import { listTimeline } from './timeline';
import { isEditable } from './transitions';

/** The flag is for those who check a request, not for the one whose request it is. */
function seesDuplicates({ actor }: Desk, payment: PaymentRecord): boolean {
  return payment.requesterId !== actor.id;
}

function presentChain({ organisation }: Desk, payment: PaymentRecord): ChainStep[] {
  const chain = chainFor(organisation, payment);
  if (payment.status !== 'approval') return payment.status === 'review' || isEditable(payment.status) ? chain : [];
  const current = currentStep(chain);
  return chain.map((step) => (step === current ? { ...step, state: 'current' } : step));
}

export function presentPayment(desk: Desk, payment: PaymentRecord): Payment {
  return {
    ...payment,
    createdAt: payment.createdAt.toISOString(),
    hasDuplicateReceipt: payment.hasDuplicateReceipt && seesDuplicates(desk, payment),
    can: actionsOn(desk, payment),
  };
}

export async function presentDetail(desk: Desk, payment: PaymentRecord): Promise<PaymentDetail> {
  const receipts = await listReceipts(desk.db, payment.id);
  return {
    ...presentPayment(desk, payment),
    receipts: seesDuplicates(desk, payment) ? receipts : receipts.map((receipt) => ({ ...receipt, alsoOn: [] })),
    chain: presentChain(desk, payment),
    timeline: await listTimeline(desk.db, payment.id),
  };
}
