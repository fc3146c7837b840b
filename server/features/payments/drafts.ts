import { and, eq } from 'drizzle-orm';
import { paymentLimits } from '../../../contract/limits';
import type { PaymentFields } from '../../../contract/payments';
import { fold } from '../../../contract/search';
import type { Context } from '../../platform/access/actor';
import { isAnyOf, only } from '../../platform/database/sql';
import { addToTimeline, deleteTimeline } from '../approvals';
import { deleteFiles } from '../files';
import { people } from '../people';
import { requireSpendableLine } from '../projects';
import { findPayment, type PaymentRecord } from './queries';
import { detachReceipts, setReceipts } from './receipts';
import { keyOf, recordPaymentChange, snapshotOf } from './record';
import { refusePaymentViolations, tooManyDrafts } from './refusals';
import { payments } from './tables';

export function paymentSearchText({ purpose, payee }: Pick<PaymentFields, 'purpose' | 'payee'>): string {
  return fold(`${purpose} ${payee}`);
}

export async function createDraft(
  context: Context,
  { receiptIds = [], ...fields }: PaymentFields,
): Promise<PaymentRecord> {
  const { db, actor } = context;
  const drafts = await db.$count(payments, and(eq(payments.requesterId, actor.id), eq(payments.status, 'draft')));
  if (drafts >= paymentLimits.drafts) throw tooManyDrafts();
  const { projectId } = await requireSpendableLine(context, fields.budgetLineId, 'budgetLineId');
  const insert = db
    .insert(payments)
    .values({ ...fields, projectId, requesterId: actor.id, searchText: paymentSearchText(fields) });
  const { id } = only(await insert.returning({ id: payments.id }).catch(refusePaymentViolations));
  if (receiptIds.length > 0) await setReceipts(context, id, receiptIds);
  await addToTimeline(context, keyOf({ id }), { action: 'create' });

  const payment = await findPayment(context, id);
  await recordPaymentChange(context, 'create', payment, { after: await snapshotOf(db, payment) });
  return payment;
}

/** `payment` is locked and editable, so it isn't charged to a budget line. */
export async function updateDraft(
  context: Context,
  payment: PaymentRecord,
  { receiptIds, ...fields }: Partial<PaymentFields>,
): Promise<PaymentRecord> {
  const { db } = context;
  const before = await snapshotOf(db, payment);
  const { projectId } = fields.budgetLineId
    ? await requireSpendableLine(context, fields.budgetLineId, 'budgetLineId')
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
  if (receiptIds) await setReceipts(context, payment.id, receiptIds);

  const updated = await findPayment(context, payment.id);
  await recordPaymentChange(context, 'update', updated, { before, after: await snapshotOf(db, updated) });
  return updated;
}

export async function deleteDraft(context: Context, payment: PaymentRecord): Promise<void> {
  await recordPaymentChange(context, 'delete', payment, { before: await snapshotOf(context.db, payment) });
  await deleteFiles(context.db, await detachReceipts(context.db, payment.id));
  await deleteTimeline(context.db, keyOf(payment));
  await context.db.delete(payments).where(eq(payments.id, payment.id));
}

/** Only its requester can delete a draft, so that of a leaver would hold its budget line for ever. */
export async function deleteLeaversDrafts(context: Context, lineIds: number[]): Promise<void> {
  const drafts = await context.db
    .select({ id: payments.id })
    .from(payments)
    .innerJoin(people, and(eq(people.id, payments.requesterId), eq(people.active, false)))
    .where(and(isAnyOf(payments.budgetLineId, lineIds), eq(payments.status, 'draft')));
  for (const { id } of drafts) await deleteDraft(context, await findPayment(context, id));
}
