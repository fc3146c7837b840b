import { and, arrayContains, eq, gte, lte, or, type SQL, sql } from 'drizzle-orm';
import type { ApprovalTypeName } from '../../../contract/choices';
import type { Delegation } from '../../../contract/delegations';
import type { List } from '../../../contract/lists';
import type { Actor, Context } from '../../platform/access/actor';
import { offsetOf, type Paging } from '../../platform/database/sql';
import { summaryOf } from '../people';
import { companyToday } from '../settings';
import { delegations } from './tables';

async function selectDelegations(
  { db, actor }: Context,
  where: SQL | undefined,
  paging: Paging,
): Promise<Delegation[]> {
  const rows = await db
    .select({
      id: delegations.id,
      approver: summaryOf(sql`delegations.approver_id`),
      delegate: summaryOf(sql`delegations.delegate_id`),
      startsOn: delegations.startsOn,
      endsOn: delegations.endsOn,
      types: delegations.types,
    })
    .from(delegations)
    .where(where)
    .orderBy(delegations.startsOn, delegations.id)
    .limit(paging.pageSize)
    .offset(offsetOf(paging));
  return rows.map((row) => ({ ...row, can: row.approver.id === actor.id ? ['delete'] : [] }));
}

function readableBy({ id }: Actor): SQL | undefined {
  return and(or(eq(delegations.approverId, id), eq(delegations.delegateId, id)), gte(delegations.endsOn, companyToday));
}

export async function listDelegations(context: Context, paging: Paging): Promise<List<Delegation>> {
  const where = readableBy(context.actor);
  const [items, total] = await Promise.all([
    selectDelegations(context, where, paging),
    context.db.$count(delegations, where),
  ]);
  return { items, total };
}

export async function findDelegation(context: Context, id: number): Promise<Delegation | undefined> {
  const where = and(eq(delegations.id, id), readableBy(context.actor));
  const [delegation] = await selectDelegations(context, where, { page: 1, pageSize: 1 });
  return delegation;
}

/** Whether the actor stands in for that approver, today or later. */
export async function hasDelegatedTo(
  { db, actor }: Context,
  approverId: number,
  type: ApprovalTypeName,
): Promise<boolean> {
  const isBetweenThem = and(eq(delegations.approverId, approverId), eq(delegations.delegateId, actor.id));
  const where = and(isBetweenThem, arrayContains(delegations.types, [type]), gte(delegations.endsOn, companyToday));
  return (await db.$count(delegations, where)) > 0;
}

/** The condition for the delegations that hold today. */
export const isInForce = and(lte(delegations.startsOn, companyToday), gte(delegations.endsOn, companyToday));
