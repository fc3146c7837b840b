import { and, eq, gte, lte, or, type SQL, sql } from 'drizzle-orm';
import type { Delegation } from '../../../contract/delegations';
import type { Reference } from '../../../contract/fields';
import type { List } from '../../../contract/lists';
import type { Actor, Context } from '../../platform/access/actor';
import type { Db } from '../../platform/database/open';
import { offsetOf, type Paging } from '../../platform/database/sql';
import { people, summaryOf } from '../people';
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

/** Who may stand in today, by the id of the approver. */
export async function findDelegatesToday(db: Db): Promise<Map<number, Reference[]>> {
  const rows = await db
    .selectDistinct({ approverId: delegations.approverId, id: people.id, name: people.name })
    .from(delegations)
    .innerJoin(people, and(eq(people.id, delegations.delegateId), eq(people.active, true)))
    .where(and(lte(delegations.startsOn, companyToday), gte(delegations.endsOn, companyToday)));
  const delegates = new Map<number, Reference[]>();
  for (const { approverId, ...delegate } of rows)
    delegates.set(approverId, [...(delegates.get(approverId) ?? []), delegate]);
  return delegates;
}
