import type { AuditAction, Snapshot } from '../../../contract/audit';
import type { ChangeContext } from '../../platform/access/actor';
import { recordChange } from '../../platform/changes';
import type { Db } from '../../platform/database/open';
import { audienceOf, type RecordKey } from '../approvals';
import { ownerOf } from './policy';
import type { PaymentRecord } from './queries';
import { listReceipts } from './receipts';

export function keyOf({ id }: { id: number }): RecordKey {
  return { type: 'payments', recordId: id };
}

export async function snapshotOf(db: Db, payment: PaymentRecord): Promise<Snapshot> {
  const { status, purpose, amount, currency, payee, account, bankReference, project, budgetLine } = payment;
  const receipts = await listReceipts(db, payment.id);
  return {
    ...{ status, purpose, amount, currency, payee, account, bankReference },
    project: project.name,
    projectId: project.id,
    budgetLine: budgetLine.name,
    budgetLineId: budgetLine.id,
    receipts: receipts.map(({ name }) => name),
    receiptHashes: receipts.map(({ sha256 }) => sha256),
  };
}

export async function recordPaymentChange(
  context: ChangeContext,
  action: AuditAction,
  payment: PaymentRecord,
  snapshots: { before?: Snapshot; after?: Snapshot },
): Promise<void> {
  const owners = [ownerOf(payment), { departmentId: payment.departmentId }];
  await recordChange(context, {
    ...snapshots,
    action,
    recordType: 'payments',
    record: { id: payment.id, name: `#${payment.id}` },
    audience:
      payment.status === 'draft'
        ? { personIds: [payment.requesterId] }
        : await audienceOf(context.db, keyOf(payment), owners),
  });
}
