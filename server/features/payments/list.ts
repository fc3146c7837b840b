import { and, asc, desc, eq, like, or, type SQL, sql } from 'drizzle-orm';
import type { Unpaged } from '../../../contract/lists';
import type { PaymentList, PaymentsQuery } from '../../../contract/payments';
import { searchTerms } from '../../../contract/search';
import type { Context } from '../../platform/access/actor';
import { readInBatches } from '../../platform/database/batches';
import type { Db } from '../../platform/database/open';
import { planEachTime } from '../../platform/database/prepared';
import { foundBy, isAnyOf, offsetOf, only } from '../../platform/database/sql';
import { fieldForbidden } from '../../platform/refusal';
import { recordsWithExceptions } from '../approvals';
import { withAllBelow } from '../department-tree';
import { type PaymentRecord, selectPayments } from './queries';
import { payments, paymentTotals } from './tables';
import { isFinanceOrAuditor, type View, views } from './visibility';

/** LIKE is what the trigram index serves. A term of one or two characters has an index of its own. */
function hasTerm(term: string): SQL | undefined {
  return and(
    like(payments.searchText, `%${term.replace(/[\\%_]/g, '\\$&')}%`),
    [...term].length <= 2 ? sql`short_terms(${payments.searchText}) @> short_terms(${term})` : undefined,
  );
}

/** `#12` is a request's number; `12` may also be part of its text. */
function matchesSearch(query: string): SQL | undefined {
  const [, hash, number] = /^(#?)(\d{1,9})$/.exec(query) ?? [];
  const hasNumber = number ? eq(payments.id, Number(number)) : undefined;
  return hash ? hasNumber : or(hasNumber, and(...searchTerms(query).map(hasTerm)));
}

/** A department that is gone has nothing below it any more, but keeps its own requests. */
function isUnder(departmentId: number): SQL {
  const ids = sql`array[${departmentId}::integer]`;
  return sql`${payments.departmentId} = any(${ids} || ${withAllBelow(ids)})`;
}

function filtersOf({ actor }: Context, query: Unpaged<PaymentsQuery>): SQL | undefined {
  const { q, status, projectId, requesterId, departmentId, exceptions } = query;
  if (exceptions && !isFinanceOrAuditor(actor)) throw fieldForbidden('exceptions');
  return and(
    departmentId ? isUnder(departmentId) : undefined,
    exceptions && sql`${payments.id} in (${recordsWithExceptions('payments')})`,
    q ? matchesSearch(q) : undefined,
    status && eq(payments.status, status),
    projectId ? eq(payments.projectId, projectId) : undefined,
    requesterId ? eq(payments.requesterId, requesterId) : undefined,
  );
}

function orderOf({ group, sort, order }: Unpaged<PaymentsQuery>, isReversed = false): SQL[] {
  const [up, down] = isReversed ? [desc, asc] : [asc, desc];
  const direction = order === 'asc' ? up : down;
  return [...(group ? [down(payments.projectId)] : []), direction(payments[sort]), direction(payments.id)];
}

/** A table of the matches' projects, counts and amounts. Where the filters allow, it rests on `payment_totals`. */
function matchesOf({ totalled, others }: View, filters: SQL | undefined, { q, exceptions }: PaymentsQuery): SQL {
  const singly = (where: SQL | undefined): SQL =>
    sql`select project_id, 1 as count, amount from ${payments} where ${and(where, filters)}`;
  const fromTotals = sql`select project_id, count, amount from ${paymentTotals} payments where ${and(totalled, filters)}`;
  const parts = q || exceptions ? [singly(or(totalled, others))] : [fromTotals, others && singly(others)];
  return sql`(${sql.join(parts.filter(Boolean), sql` union all `)} ${planEachTime}) matches`;
}

const sums = {
  count: sql<number>`coalesce(sum(count), 0)::integer`,
  amount: sql<string>`coalesce(sum(amount), 0.00)`,
};

/** So few are best found first and then sorted. PostgreSQL would rather go through all requests in the page's order. */
const fewMatches = 3000;

/** Reads from whichever end of the list is nearer. */
async function findPageIds(db: Db, where: SQL | undefined, query: PaymentsQuery, total: number): Promise<number[]> {
  const before = offsetOf(query);
  const size = Math.min(query.pageSize, total - before);
  if (size <= 0) return [];
  const after = total - before - size;
  const { rows } = await db.execute<{ id: number }>(sql`
    select ${planEachTime} id from (
      select * from ${payments} where ${where} ${total <= fewMatches ? sql`offset 0` : undefined}) payments
    order by ${sql.join(orderOf(query, after < before), sql`, `)} limit ${size} offset ${Math.min(before, after)}`);
  return rows.map(({ id }) => id);
}

export async function listPayments(
  context: Context,
  query: PaymentsQuery,
): Promise<Omit<PaymentList, 'items'> & { items: PaymentRecord[] }> {
  const { db } = context;
  const filters = filtersOf(context, query);
  const view = await views[query.view](context);
  const matches = matchesOf(view, filters, query);

  const totals = only(await db.select(sums).from(matches));
  const ids = await findPageIds(db, and(or(view.totalled, view.others), filters), query, totals.count);
  const items = ids.length > 0 ? await selectPayments(context, foundBy(payments.id, ids), orderOf(query)) : [];
  const projectIds = items.map(({ projectId }) => projectId);
  const subtotals = query.group
    ? await db
        .select({ projectId: sql<number>`project_id`, ...sums })
        .from(matches)
        .where(isAnyOf(sql`project_id`, projectIds))
        .groupBy(sql`project_id`)
    : [];
  return { items, total: totals.count, totalAmount: totals.amount, subtotals };
}

export async function streamPayments(
  context: Context,
  query: Unpaged<PaymentsQuery>,
): Promise<AsyncIterable<PaymentRecord>> {
  const { db } = context;
  const { totalled, others } = await views[query.view](context);
  const where = and(
    or(totalled, others),
    filtersOf(context, query),
    query.ids && isAnyOf(payments.id, query.ids),
    sql`true ${planEachTime}`,
  );
  const found = await db
    .select({ id: payments.id })
    .from(payments)
    .where(where)
    .orderBy(...orderOf(query));
  return readInBatches(found, (ids) => selectPayments(context, and(foundBy(payments.id, ids), where)));
}
