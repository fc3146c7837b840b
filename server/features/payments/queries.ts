import { and, asc, count, desc, eq, getTableColumns, inArray, like, or, type SQL, sql } from 'drizzle-orm';
import type { ControlException } from '../../../contract/choices';
import type { Reference } from '../../../contract/fields';
import type { Unpaged } from '../../../contract/lists';
import type { PaymentList, PaymentsQuery } from '../../../contract/payments';
import type { PersonSummary } from '../../../contract/people';
import { searchTerms } from '../../../contract/search';
import type { Context } from '../../platform/access/actor';
import { readInBatches } from '../../platform/database/batches';
import type { Db } from '../../platform/database/open';
import { isAnyOf, offsetOf, only } from '../../platform/database/sql';
import { fieldForbidden } from '../../platform/refusal';
import { exceptionsOf, hasApproved, recordsWithExceptions, waitsFor } from '../approvals';
import { withAllBelow } from '../department-tree';
import { summaryOf } from '../people';
import { budgetLines, lockLines, projects } from '../projects';
import { otherRequestsWith } from './receipts';
import { type PaymentRow, payments } from './tables';
import { isFinanceOrAuditor, isReadableBy, readableParts, toDoFor, waitingFor } from './visibility';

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

async function selectPayments(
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

/** `#12` is a request's number; `12` may also be part of its text. LIKE is what the trigram index serves. */
function matchesSearch(query: string): SQL | undefined {
  const [, hash, number] = /^(#?)(\d{1,9})$/.exec(query) ?? [];
  const hasNumber = number ? eq(payments.id, Number(number)) : undefined;
  const patterns = searchTerms(query).map((term) => `%${term.replace(/[\\%_]/g, '\\$&')}%`);
  return hash ? hasNumber : or(hasNumber, and(...patterns.map((pattern) => like(payments.searchText, pattern))));
}

/** Each view as mutually exclusive conditions. */
const views: Record<PaymentsQuery['view'], (context: Context) => Promise<(SQL | undefined)[]>> = {
  waiting: async (context) => [await waitingFor(context)],
  toDo: async (context) => [await toDoFor(context)],
  mine: async ({ actor }) => [eq(payments.requesterId, actor.id)],
  all: readableParts,
};

/** The requests that meet any of the conditions, read through an index for each. */
function unionOf(parts: (SQL | undefined)[]): SQL {
  const selects = parts.map((where) => sql`select project_id, amount from ${payments} where ${where}`);
  return sql`(${sql.join(selects, sql` union all `)}) payments`;
}

/** A department that is gone has nothing below it any more, but keeps its own requests. */
function isUnder(departmentId: number): SQL {
  const ids = sql`array[${departmentId}::integer]`;
  return sql`${payments.departmentId} = any(${ids} || ${withAllBelow(ids)})`;
}

function filtersOf({ actor }: Context, query: Unpaged<PaymentsQuery>): SQL | undefined {
  const { q, ids, status, projectId, requesterId, departmentId, exceptions } = query;
  if (exceptions && !isFinanceOrAuditor(actor)) throw fieldForbidden('exceptions');
  return and(
    departmentId ? isUnder(departmentId) : undefined,
    exceptions && sql`${payments.id} in (${recordsWithExceptions('payments')})`,
    q ? matchesSearch(q) : undefined,
    ids && isAnyOf(payments.id, ids),
    status && eq(payments.status, status),
    projectId ? eq(payments.projectId, projectId) : undefined,
    requesterId ? eq(payments.requesterId, requesterId) : undefined,
  );
}

function orderOf({ group, sort, order }: Unpaged<PaymentsQuery>): SQL[] {
  const direction = order === 'asc' ? asc : desc;
  return [...(group ? [desc(payments.projectId)] : []), direction(payments[sort]), direction(payments.id)];
}

const sums = { count: count(), amount: sql<string>`coalesce(sum(amount), 0.00)` };

export async function listPayments(
  context: Context,
  query: PaymentsQuery,
): Promise<Omit<PaymentList, 'items'> & { items: PaymentRecord[] }> {
  const { db } = context;
  const { view, q, group } = query;
  const filters = filtersOf(context, query);
  const parts = await views[view](context);
  const where = and(or(...parts), filters);
  // A search has to read the table, so it reads it once.
  const matches = unionOf(q ? [where] : parts.map((part) => and(part, filters)));
  const orderBy = orderOf(query);
  const pageIds = db
    .select({ id: payments.id })
    .from(payments)
    .where(where)
    .orderBy(...orderBy)
    .limit(query.pageSize)
    .offset(offsetOf(query));

  const [items, totals] = await Promise.all([
    selectPayments(context, inArray(payments.id, pageIds), orderBy),
    db.select(sums).from(matches).then(only),
  ]);
  const onThisPage = isAnyOf(
    payments.projectId,
    items.map((item) => item.projectId),
  );
  const subtotals = group
    ? await db
        .select({ projectId: sql<number>`project_id`, ...sums })
        .from(matches)
        .where(onThisPage)
        .groupBy(payments.projectId)
    : [];
  return { items, total: totals.count, totalAmount: totals.amount, subtotals };
}

export async function streamPayments(
  context: Context,
  query: Unpaged<PaymentsQuery>,
): Promise<AsyncIterable<PaymentRecord>> {
  const { db } = context;
  const where = and(or(...(await views[query.view](context))), filtersOf(context, query));
  const found = await db
    .select({ id: payments.id })
    .from(payments)
    .where(where)
    .orderBy(...orderOf(query));
  return readInBatches(found, (ids) => selectPayments(context, and(isAnyOf(payments.id, ids), where)));
}

export function findReadablePayments(context: Context, ids: number[]): Promise<PaymentRecord[]> {
  return selectPayments(context, and(isAnyOf(payments.id, ids), isReadableBy(context.actor)));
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
    .where(isAnyOf(payments.id, ids))
    .orderBy(payments.id)
    .for('no key update');
  return rows.map(({ lineId }) => lineId);
}

/** For an action on several requests, which would otherwise lock their lines in any order. */
export async function lockWithLines(db: Db, ids: number[]): Promise<void> {
  await lockLines(db, await lockPayments(db, ids));
}
