import { and, eq, getTableColumns, type SQL, sql } from 'drizzle-orm';
import type { ControlException } from '../../../contract/choices';
import type { Reference } from '../../../contract/fields';
import type { PersonSummary } from '../../../contract/people';
import type { Context } from '../../platform/access/actor';
import type { Db } from '../../platform/database/open';
import { foundBy, only } from '../../platform/database/sql';
import { exceptionsOf, hasApproved, waitsFor } from '../approvals';
import { summaryOf } from '../people';
import { budgetLines, lockLines, projects } from '../projects';
import { otherRequestsWith } from './receipts';
import { type PaymentRow, payments } from './tables';
import { isReadableBy } from './visibility';

export interface PaymentRecord extends PaymentRow {
  requester: PersonSummary;
  currency: string;
  department: Reference | null;
  project: Reference;
  budgetLine: Reference;
  receiptCount: number;
  hasDuplicateReceipt: boolean;
  exceptions: ControlException[];
  /** The policy needs these three fields too. They depend on the actor for whom the row was read. */
  waitsForActor: boolean;
  isApprovedByActor: boolean;
  strictControls: boolean;
}

export async function selectPayments(
  { db, actor }: Context,
  where: SQL | undefined,
  order: SQL[] = [],
): Promise<PaymentRecord[]> {
  const ownReceipts = sql`receipts own where own.payment_id = ${payments.id} and own.position is not null`;
  const rows = await db
    .select({
      ...getTableColumns(payments),
      requester: summaryOf(payments.requesterId),
      currency: sql<string>`coalesce(${payments.currency}, (select currency from settings))`,
      project: { id: projects.id, name: projects.name },
      budgetLine: { id: budgetLines.id, name: budgetLines.title },
      receiptCount: sql`(select count(*) from ${ownReceipts})`.mapWith(Number),
      hasDuplicateReceipt: sql<boolean>`exists (select from ${ownReceipts} and exists ${otherRequestsWith(sql`own`)})`,
      exceptions: exceptionsOf('payments', payments.id),
      waitsForActor: sql<boolean>`${payments.status} in ('review', 'approval') and ${waitsFor(actor, 'payments', payments.id)}`,
      isApprovedByActor: sql<boolean>`${payments.status} = 'approved' and ${hasApproved(actor, 'payments', payments.id)}`,
      strictControls: sql<boolean>`(select strict_controls from settings)`,
    })
    .from(payments)
    .innerJoin(projects, eq(projects.id, payments.projectId))
    .innerJoin(budgetLines, eq(budgetLines.id, payments.budgetLineId))
    .where(where)
    .orderBy(...order);
  return rows.map((row) => {
    const { status, requester, departmentId: id, departmentName: name } = row;
    const recorded = id === null || name === null ? null : { id, name };
    return { ...row, department: status === 'draft' ? requester.department : recorded };
  });
}

export function findReadablePayments(context: Context, ids: number[]): Promise<PaymentRecord[]> {
  return selectPayments(context, and(foundBy(payments.id, ids), isReadableBy(context.actor)));
}

/** Doesn't filter by the actor's scope. */
export async function findPayment(context: Context, id: number): Promise<PaymentRecord> {
  return only(await selectPayments(context, eq(payments.id, id)));
}

/** In the order of their ids, so that two transactions can't wait for each other. Gives their budget lines' ids. */
export async function lockPayments(db: Db, ids: number[]): Promise<number[]> {
  const rows = await db
    .select({ lineId: payments.budgetLineId })
    .from(payments)
    .where(foundBy(payments.id, ids))
    .orderBy(payments.id)
    .for('no key update');
  return rows.map(({ lineId }) => lineId);
}

/** For an action on several requests, which would otherwise lock their lines in any order. */
export async function lockWithLines(db: Db, ids: number[]): Promise<void> {
  await lockLines(db, await lockPayments(db, ids));
}
