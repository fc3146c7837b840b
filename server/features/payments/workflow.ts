import { eq } from 'drizzle-orm';
import type { PaymentTransition } from '../../../contract/choices';
import type { ChainStep, Decision } from '../../../contract/payments';
import { reasonNeeded } from '../../platform/refusal';
import { moveCharge, requireSpendableLine } from '../projects';
import { chainFor, currentStep } from './chain';
import { type Desk, mayTake } from './policy';
import { findPayment, type PaymentRecord } from './queries';
import { recordPaymentChange, snapshotOf } from './record';
import { notYourTurn, ownRequest, referenceNeeded, wrongStatus } from './refusals';
import { type PaymentRow, payments } from './tables';
import { addToTimeline } from './timeline';
import { chargeOf, transitions } from './transitions';

type Outcome = Pick<PaymentRow, 'status'> &
  Partial<Pick<PaymentRow, 'approvedBy' | 'approvedDepartments' | 'bankReference'>>;

function authorize(desk: Desk, payment: PaymentRecord, action: PaymentTransition): void {
  if (mayTake(desk, payment, action)) return;
  if (!transitions[action].from.includes(payment.status)) throw wrongStatus();
  throw payment.requesterId === desk.actor.id ? ownRequest() : notYourTurn();
}

function afterApproval({ organisation }: Desk, payment: PaymentRecord, { approver, department }: ChainStep): Outcome {
  if (!approver || !department) return { status: transitions.approve.to };
  const approvals = {
    approvedBy: [...payment.approvedBy, approver.id],
    approvedDepartments: [...payment.approvedDepartments, department.id],
  };
  const isThrough = chainFor(organisation, { ...payment, ...approvals }).every(({ state }) => state === 'approved');
  return { ...approvals, status: isThrough ? transitions.approve.to : payment.status };
}

/** Takes one step of the table of transitions. `payment` is locked, and its version is the one that the caller saw. */
export async function takeAction(
  desk: Desk,
  payment: PaymentRecord,
  action: PaymentTransition,
  { comment, reference = comment }: Omit<Decision, 'version'>,
): Promise<PaymentRecord> {
  const { db, actor, organisation } = desk;
  const { to, needs, by } = transitions[action];
  authorize(desk, payment, action);
  if (needs === 'reason' && !comment) throw reasonNeeded();
  if (needs === 'reference' && !reference) throw referenceNeeded();
  if (action === 'submit') await requireSpendableLine(desk, payment.budgetLineId, 'budgetLineId');

  const step =
    payment.status === 'approval' && by !== 'requester' ? currentStep(chainFor(organisation, payment)) : undefined;
  const outcome: Outcome = {
    ...(step && action === 'approve' ? afterApproval(desk, payment, step) : { status: to }),
    ...(action === 'return' && { approvedBy: [], approvedDepartments: [] }),
    bankReference: action === 'pay' ? reference : null,
  };
  await moveCharge(db, {
    lineId: payment.budgetLineId,
    amount: payment.amount,
    from: chargeOf(payment.status),
    to: chargeOf(outcome.status),
  });
  await db
    .update(payments)
    .set({ ...outcome, version: payment.version + 1 })
    .where(eq(payments.id, payment.id));

  const onBehalfOfId = step?.approver?.id === actor.id ? undefined : step?.approver?.id;
  // A reference stays on the timeline after its payment has failed.
  const note = action === 'pay' ? [...new Set([reference, comment])].filter(Boolean).join('\n') : comment;
  await addToTimeline(desk, { paymentId: payment.id, action, onBehalfOfId, comment: note });

  const updated = await findPayment(db, payment.id);
  const after = { ...(await snapshotOf(db, updated)), ...(comment && { comment }) };
  await recordPaymentChange(desk, action, updated, { before: await snapshotOf(db, payment), after });
  return updated;
}
