import { and, asc, count, desc, eq, getTableColumns, inArray, like, or, type SQL, sql } from 'drizzle-orm';
import type { Reference } from '../../../contract/fields';
import type { Unpaged } from '../../../contract/lists';
import type { PaymentList, PaymentsQuery } from '../../../contract/payments';
import type { PersonSummary } from '../../../contract/people';
import { searchTerms } from '../../../contract/search';
import { readInBatches } from '../../platform/database/batches';
import type { Db } from '../../platform/database/open';
import { isAnyOf, offsetOf, only } from '../../platform/database/sql';
import { people, summaryOf } from '../people';
import { budgetLines, projects } from '../projects';
import type { Desk } from './policy';
import { otherRequestsWith } from './receipts';
import { type PaymentRow, payments } from './tables';
import { readableParts, waitingFor } from './visibility';

export interface PaymentRecord extends PaymentRow {
  requester: PersonSummary;
  requesterDepartmentId: number | null;
  project: Reference;
  budgetLine: Reference;
  receiptCount: number;
  hasDuplicateReceipt: boolean;
}

function selectPayments(db: Db, where: SQL | undefined, order: SQL[] = []): Promise<PaymentRecord[]> {
  const ownReceipts = sql`receipts own where own.payment_id = ${payments.id}`;
  return db
    .select({
      ...getTableColumns(payments),
      requester: summaryOf(payments.requesterId),
      requesterDepartmentId: people.departmentId,
      project: { id: projects.id, name: projects.name },
      budgetLine: { id: budgetLines.id, name: budgetLines.title },
      receiptCount: sql`(select count(*) from ${ownReceipts})`.mapWith(Number),
      hasDuplicateReceipt: sql<boolean>`exists (select from ${ownReceipts} and exists ${otherRequestsWith(sql`own`)})`,
    })
    .from(payments)
    .innerJoin(people, eq(people.id, payments.requesterId))
    .innerJoin(projects, eq(projects.id, payments.projectId))
    .innerJoin(budgetLines, eq(budgetLines.id, payments.budgetLineId))
    .where(where)
    .orderBy(...order);
}

/** `#12` is a request's number; `12` may also be part of its text. LIKE is what the trigram index serves. */
function matchesSearch(query: string): SQL | undefined {
  const [, hash, number] = /^(#?)(\d{1,9})$/.exec(query) ?? [];
  const hasNumber = number ? eq(payments.id, Number(number)) : undefined;
  const patterns = searchTerms(query).map((term) => `%${term.replace(/[\\%_]/g, '\\$&')}%`);
  return hash ? hasNumber : or(hasNumber, and(...patterns.map((pattern) => like(payments.searchText, pattern))));
}

/** Each view as conditions that no request meets twice. */
const views: Record<PaymentsQuery['view'], (desk: Desk) => Promise<(SQL | undefined)[]>> = {
  waiting: async (desk) => [await waitingFor(desk)],
  mine: async ({ actor }) => [eq(payments.requesterId, actor.id)],
  all: readableParts,
};

/** The requests that meet any of the conditions, read through an index for each. */
function unionOf(parts: (SQL | undefined)[]): SQL {
  const selects = parts.map((where) => sql`select project_id, amount from ${payments} where ${where}`);
  return sql`(${sql.join(selects, sql` union all `)}) payments`;
}

function filtersOf({ q, ids, status, projectId, requesterId }: Unpaged<PaymentsQuery>): SQL | undefined {
  return and(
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
  desk: Desk,
  query: PaymentsQuery,
): Promise<Omit<PaymentList, 'items'> & { items: PaymentRecord[] }> {
  const { db } = desk;
  const { view, q, group } = query;
  const filters = filtersOf(query);
  const parts = await views[view](desk);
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
    selectPayments(db, inArray(payments.id, pageIds), orderBy),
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

export async function streamPayments(desk: Desk, query: Unpaged<PaymentsQuery>): Promise<AsyncIterable<PaymentRecord>> {
  const { db } = desk;
  const where = and(or(...(await views[query.view](desk))), filtersOf(query));
  const found = await db
    .select({ id: payments.id })
    .from(payments)
    .where(where)
    .orderBy(...orderOf(query));
  return readInBatches(found, (ids) => selectPayments(db, and(isAnyOf(payments.id, ids), where)));
}

export async function findReadablePayment(desk: Desk, id: number): Promise<PaymentRecord | undefined> {
  const isThis = eq(payments.id, id);
  const [payment] = await selectPayments(desk.db, and(isThis, or(...(await readableParts(desk, isThis)))));
  return payment;
}

/** Regardless of scope. */
export async function findPayment(db: Db, id: number): Promise<PaymentRecord> {
  return only(await selectPayments(db, eq(payments.id, id)));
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
