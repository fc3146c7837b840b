import { and, eq, inArray, ne, not, or, type SQL, sql } from 'drizzle-orm';
import { paymentStatuses } from '../../../contract/choices';
import type { Permission } from '../../../contract/permissions';
import type { Actor } from '../../platform/access/actor';
import { inScope } from '../../platform/access/scope';
import { isAnyOf, only } from '../../platform/database/sql';
import { people } from '../people';
import { type Desk, isCurrentApprover } from './policy';
import { payments } from './tables';
import { holderOf, type Party } from './transitions';

/** As a list of ids, which PostgreSQL can look up in an index; a subquery would make it test every request. */
async function requesterInScope({ db, actor }: Desk, permission: Permission): Promise<SQL> {
  if (actor.grants[permission] !== 'departments') {
    return inScope(actor, permission, { personId: payments.requesterId, departmentId: sql`null` });
  }
  const where = inScope(actor, permission, { personId: people.id, departmentId: people.departmentId });
  const { ids } = only(
    await db
      .select({ ids: sql<number[]>`json_agg(${people.id})` })
      .from(people)
      .where(where),
  );
  return isAnyOf(payments.requesterId, ids);
}

function heldBy(party: Party): SQL {
  return inArray(
    payments.status,
    paymentStatuses.filter((status) => holderOf(status) === party),
  );
}

/** An approver keeps sight of what they decided on, in person or by a delegate. */
function decidedBy({ id }: Actor): SQL {
  return sql`${payments.id} = any(array(
    select payment_id from payment_events where author_id = ${id} and action in ('approve', 'return', 'refuse')
    union all select payment_id from payment_events where on_behalf_of_id = ${id}))`;
}

/** The departments from which a chain can lead to the actor, as a head or in a head's place. */
function departmentsServedBy({ actor, organisation: { chart, delegates } }: Desk): number[] {
  const standsFor = (headId: number): boolean =>
    headId === actor.id || Boolean(delegates.get(headId)?.some(({ id }) => id === actor.id));
  function isServed(id: number | null): boolean {
    const unit = id === null ? undefined : chart.get(id);
    return unit !== undefined && ((unit.head !== null && standsFor(unit.head.id)) || isServed(unit.parentId));
  }
  return [...chart.keys()].filter(isServed);
}

/** Chains aren't stored, so this works out those that could lead to the actor. */
async function awaitsApprovalBy(desk: Desk, among?: SQL): Promise<SQL> {
  const served = 'payments.fallback' in desk.actor.grants ? undefined : departmentsServedBy(desk);
  if (served?.length === 0) return sql`false`;
  const { id, requesterId, amount, approvedBy, approvedDepartments } = payments;
  const claims = await desk.db
    .select({ id, requesterId, amount, approvedBy, approvedDepartments, requesterDepartmentId: people.departmentId })
    .from(payments)
    .innerJoin(people, eq(people.id, requesterId))
    .where(and(heldBy('approver'), served && isAnyOf(people.departmentId, served), among));
  const waiting = claims.filter((claim) => isCurrentApprover(desk, claim)).map((claim) => claim.id);
  return isAnyOf(id, waiting);
}

/**
 * Conditions that no request meets twice, and that between them give all that the actor may read. Apart, each can use
 * an index. `among` narrows the requests that they are right for, which spares working out the others' chains.
 */
export async function readableParts(desk: Desk, among?: SQL): Promise<(SQL | undefined)[]> {
  const { db, actor } = desk;
  const isSubmitted = ne(payments.status, 'draft');
  const isInScope = await requesterInScope(desk, 'payments.read');
  const parts = [and(isInScope, isSubmitted), and(eq(payments.requesterId, actor.id), not(isSubmitted))];
  if (actor.grants['payments.read'] === 'all') return parts;

  const isPutBefore = or(await awaitsApprovalBy(desk, among), decidedBy(actor));
  const beyondScope = await db
    .select({ id: payments.id })
    .from(payments)
    .where(and(isPutBefore, not(isInScope), among));
  return [
    ...parts,
    isAnyOf(
      payments.id,
      beyondScope.map(({ id }) => id),
    ),
  ];
}

export async function waitingFor(desk: Desk): Promise<SQL | undefined> {
  const { actor } = desk;
  return or(
    and(heldBy('requester'), eq(payments.requesterId, actor.id)),
    and(heldBy('finance'), ne(payments.requesterId, actor.id), await requesterInScope(desk, 'payments.process')),
    await awaitsApprovalBy(desk),
  );
}
