import { eq } from 'drizzle-orm';
import type { NoticeKind, PaymentTransition } from '../../../contract/choices';
import type { Decision } from '../../../contract/payments';
import type { Actor, Context } from '../../platform/access/actor';
import { reasonNeeded } from '../../platform/refusal';
import {
  addToTimeline,
  decide,
  markExceptions,
  notifyHandlers,
  notifyOutcome,
  notYourTurn,
  openRound,
  stepSettled,
} from '../approvals';
import { moveCharge, requireSpendableLine } from '../projects';
import { readSettings, strictRefusal } from '../settings';
import { exceptionIn, isTurnOf } from './policy';
import { findPayment, type PaymentRecord } from './queries';
import { keepReceipts } from './receipts';
import { keyOf, recordPaymentChange, snapshotOf } from './record';
import { ownRequest, referenceNeeded, strictRules, wrongStatus } from './refusals';
import { type PaymentRow, payments } from './tables';
import { chargeOf, isInRound, transitions } from './transitions';

type Outcome = Pick<PaymentRow, 'status'> & Partial<PaymentRow>;

const notices: Partial<Record<PaymentTransition, NoticeKind>> = {
  pay: 'paid',
  fail: 'failed',
  return: 'returned',
  cancel: 'cancelled',
};

function authorize(actor: Actor, payment: PaymentRecord, action: PaymentTransition): void {
  if (!transitions[action].from.includes(payment.status)) throw wrongStatus();
  if (!isTurnOf(actor, payment, action)) throw payment.requesterId === actor.id ? ownRequest() : notYourTurn();
  const exception = exceptionIn(actor, payment, action);
  if (exception && payment.strictControls) throw strictRefusal(null, strictRules[exception]);
}

/** Opens a round, which keeps the request as it is now. */
async function submit(context: Context, payment: PaymentRecord, comment?: string | null): Promise<Outcome> {
  const { db } = context;
  const { requesterId, requester, purpose, amount, payee, account, project, budgetLine } = payment;
  const line = await requireSpendableLine(context, payment.budgetLineId, 'budgetLineId');
  const { currency } = await readSettings(db);
  const { department } = requester;
  const receipts = await keepReceipts(db, payment.id);

  const submitted = { purpose, amount, currency, payee, account, department, project, budgetLine, receipts };
  const exceptions = line.raisedAlone ? (['budgetRaisedAlone'] as const) : [];
  await openRound(context, { ...keyOf(payment), requesterId, amount, submitted, exceptions }, comment);
  return { status: 'review', currency, departmentId: department?.id ?? null, departmentName: department?.name ?? null };
}

/** What finance does once a round is over, and the withdrawal of a returned request. */
async function followUp(
  context: Context,
  payment: PaymentRecord,
  action: PaymentTransition,
  { comment, reference }: Omit<Decision, 'version'>,
): Promise<Outcome> {
  const [key, notice, exception] = [keyOf(payment), notices[action], exceptionIn(context.actor, payment, action)];
  const isPayment = action === 'pay';
  // A reference stays on the timeline after its payment has failed.
  const note = isPayment ? [...new Set([reference, comment])].filter(Boolean).join('\n') : comment;
  await addToTimeline(context, key, { action, comment: note });
  if (exception) await markExceptions(context.db, key, [exception]);
  if (notice) await notifyOutcome(context, { ...key, requesterId: payment.requesterId }, notice);
  return {
    status: transitions[action].to,
    bankReference: isPayment ? reference : null,
    paidById: isPayment ? context.actor.id : null,
  };
}

async function outcomeOf(
  context: Context,
  payment: PaymentRecord,
  action: PaymentTransition,
  decision: Omit<Decision, 'version'>,
): Promise<Outcome> {
  if (action === 'submit') return submit(context, payment, decision.comment);
  if (!isInRound(payment.status, action)) return followUp(context, payment, action, decision);
  const isUnderWay = await decide(context, keyOf(payment), action, decision.comment);
  return { status: isUnderWay ? 'approval' : transitions[action].to };
}

/** Takes one step of the table of transitions. `payment` is locked, and its version is the one that the caller saw. */
export async function takeAction(
  context: Context,
  payment: PaymentRecord,
  action: PaymentTransition,
  { comment, reference = comment }: Omit<Decision, 'version'>,
): Promise<PaymentRecord> {
  const { db, actor } = context;
  const { needs, to } = transitions[action];
  authorize(actor, payment, action);
  if (needs === 'reason' && !comment) throw reasonNeeded();
  if (needs === 'reference' && !reference) throw referenceNeeded();

  const outcome = await outcomeOf(context, payment, action, { comment, reference });
  if (payment.status === 'approved') await stepSettled.emit(context, keyOf(payment));
  if (outcome.status === 'approved') await notifyHandlers(context, keyOf(payment), payment.requesterId);
  const { budgetLineId: lineId, amount } = payment;
  await moveCharge(db, { lineId, amount, from: chargeOf(payment.status), to: chargeOf(to) });
  await db
    .update(payments)
    .set({ ...outcome, version: payment.version + 1 })
    .where(eq(payments.id, payment.id));

  const updated = await findPayment(context, payment.id);
  const after = { ...(await snapshotOf(db, updated)), ...(comment && { comment }) };
  await recordPaymentChange(context, action, updated, { before: await snapshotOf(db, payment), after });
  return updated;
}
