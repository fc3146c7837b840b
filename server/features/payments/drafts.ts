import { eq } from 'drizzle-orm';
import type { PaymentFields } from '../../../contract/payments';
import { fold } from '../../../contract/search';
import { only } from '../../platform/database/sql';
import { requireSpendableLine } from '../projects';
import type { Desk } from './policy';
import { findPayment, type PaymentRecord } from './queries';
import { setReceipts } from './receipts';
import { recordPaymentChange, snapshotOf } from './record';
import { refusePaymentViolations } from './refusals';
import { payments } from './tables';
import { addToTimeline } from './timeline';

export function paymentSearchText({ purpose, payee }: Pick<PaymentFields, 'purpose' | 'payee'>): string {
  return fold(`${purpose} ${payee}`);
}

export async function createDraft(desk: Desk, { receiptIds = [], ...fields }: PaymentFields): Promise<PaymentRecord> {
  const { db, actor } = desk;
  const { projectId } = await requireSpendableLine(desk, fields.budgetLineId, 'budgetLineId');
  const insert = db
    .insert(payments)
    .values({ ...fields, projectId, requesterId: actor.id, searchText: paymentSearchText(fields) });
  const { id } = only(await insert.returning({ id: payments.id }).catch(refusePaymentViolations));
  await setReceipts(desk, id, receiptIds);
  await addToTimeline(desk, { paymentId: id, action: 'create' });

  const payment = await findPayment(db, id);
  await recordPaymentChange(desk, 'create', payment, { after: await snapshotOf(db, payment) });
  return payment;
}

/** `payment` is locked and editable, so it weighs on no budget line. */
export async function updateDraft(
  desk: Desk,
  payment: PaymentRecord,
  { receiptIds, ...fields }: Partial<PaymentFields>,
): Promise<PaymentRecord> {
  const { db } = desk;
  const before = await snapshotOf(db, payment);
  const { projectId } = fields.budgetLineId
    ? await requireSpendableLine(desk, fields.budgetLineId, 'budgetLineId')
    : payment;
  await db
    .update(payments)
    .set({
      ...fields,
      projectId,
      searchText: paymentSearchText({ ...payment, ...fields }),
      version: payment.version + 1,
    })
    .where(eq(payments.id, payment.id))
    .catch(refusePaymentViolations);
  if (receiptIds) await setReceipts(desk, payment.id, receiptIds);

  const updated = await findPayment(db, payment.id);
  await recordPaymentChange(desk, 'update', updated, { before, after: await snapshotOf(db, updated) });
  return updated;
}

export async function deleteDraft(desk: Desk, payment: PaymentRecord): Promise<void> {
  await recordPaymentChange(desk, 'delete', payment, { before: await snapshotOf(desk.db, payment) });
  await setReceipts(desk, payment.id, []);
  await desk.db.delete(payments).where(eq(payments.id, payment.id));
}
