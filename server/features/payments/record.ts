import type { AuditAction, Snapshot } from '../../../contract/audit';
import { recordChange } from '../../platform/changes';
import type { Db } from '../../platform/database/open';
import type { Audience } from '../../platform/events/notices';
import { chainFor } from './chain';
import { type Desk, ownerOf } from './policy';
import type { PaymentRecord } from './queries';
import { listReceipts } from './receipts';
import { listTimeline } from './timeline';

export async function snapshotOf(db: Db, payment: PaymentRecord): Promise<Snapshot> {
  const { status, purpose, amount, payee, account, bankReference, project, budgetLine } = payment;
  const receipts = (await listReceipts(db, payment.id)).map(({ name }) => name);
  return {
    status,
    purpose,
    amount,
    payee,
    account,
    bankReference,
    project: project.name,
    budgetLine: budgetLine.name,
    receipts,
  };
}

async function readersOf({ db, organisation }: Desk, payment: PaymentRecord): Promise<Audience> {
  if (payment.status === 'draft') return { personIds: [payment.requesterId] };
  const approvers = chainFor(organisation, payment).flatMap(({ approver, delegates }) => [approver, ...delegates]);
  const earlier = (await listTimeline(db, payment.id)).flatMap(({ author, onBehalfOf }) => [author, onBehalfOf]);
  const involved = [...approvers, ...earlier].flatMap((person) => (person ? { personId: person.id } : []));
  return { permissions: ['payments.read'], owners: [ownerOf(payment), ...involved] };
}

export async function recordPaymentChange(
  desk: Desk,
  action: AuditAction,
  payment: PaymentRecord,
  snapshots: { before?: Snapshot; after?: Snapshot },
): Promise<void> {
  await recordChange(desk, {
    ...snapshots,
    action,
    recordType: 'payments',
    record: { id: payment.id, name: `#${payment.id}` },
    audience: await readersOf(desk, payment),
  });
}
