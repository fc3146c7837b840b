import { isDeepStrictEqual } from 'node:util';
import type { Payment, PaymentDetail, PaymentRound, Submission } from '../../../contract/payments';
import type { Actor, Context } from '../../platform/access/actor';
import type { Db } from '../../platform/database/open';
import { listRounds, presentApproval } from '../approvals';
import { actionsOn, withheldFrom } from './policy';
import type { PaymentRecord } from './queries';
import { listReceipts } from './receipts';
import { keyOf } from './record';
import { isEditable } from './transitions';
import { isFinanceOrAuditor } from './visibility';

/** The flag is for those who check a request, not for the one whose request it is. */
export function seesDuplicates(actor: Actor, payment: PaymentRecord): boolean {
  return payment.requesterId !== actor.id;
}

export function nextAmountOf({ status, amount }: PaymentRecord): string | null {
  return isEditable(status) ? amount : null;
}

export function presentPayment(actor: Actor, payment: PaymentRecord): Payment {
  return {
    ...payment,
    createdAt: payment.createdAt.toISOString(),
    hasDuplicateReceipt: payment.hasDuplicateReceipt && seesDuplicates(actor, payment),
    exceptions: isFinanceOrAuditor(actor) ? payment.exceptions : [],
    can: actionsOn(actor, payment),
    withheld: withheldFrom(actor, payment),
  };
}

/** Records count by id, as they may have been renamed, and receipts by content, as another file may have the same name. */
function comparable({
  project,
  budgetLine,
  department,
  receipts,
  ...fields
}: Submission): Record<keyof Submission, unknown> {
  const ids = { project: project.id, budgetLine: budgetLine.id, department: department?.id };
  return { ...fields, ...ids, receipts: receipts.map(({ sha256 }) => sha256).sort() };
}

function changesBetween(earlier: Submission, later: Submission): (keyof Submission)[] {
  const [before, after] = [comparable(earlier), comparable(later)];
  return (Object.keys(after) as (keyof Submission)[]).filter(
    (field) => !isDeepStrictEqual(before[field], after[field]),
  );
}

async function presentRounds(db: Db, payment: PaymentRecord): Promise<PaymentRound[]> {
  const rounds = await listRounds<Submission>(db, keyOf(payment));
  return rounds.map((round, index) => ({
    ...round,
    submittedAt: round.openedAt.toISOString(),
    changed: changesBetween((rounds[index - 1] ?? round).submitted, round.submitted),
  }));
}

export async function presentDetail(context: Context, payment: PaymentRecord): Promise<PaymentDetail> {
  const { db, actor } = context;
  const receipts = await listReceipts(db, payment.id);
  const request = { ...keyOf(payment), requesterId: payment.requesterId, nextAmount: nextAmountOf(payment) };
  return {
    ...presentPayment(actor, payment),
    ...(await presentApproval(context, request)),
    receipts: seesDuplicates(actor, payment) ? receipts : receipts.map((receipt) => ({ ...receipt, alsoOn: [] })),
    rounds: await presentRounds(db, payment),
  };
}
