import { and, eq, inArray, ne, or, type SQL, sql } from 'drizzle-orm';
import { paymentStatuses } from '../../../contract/choices';
import type { Permission } from '../../../contract/permissions';
import type { Actor } from '../../platform/access/actor';
import { inScope } from '../../platform/access/scope';
import { isAnyOf } from '../../platform/database/sql';
import { people } from '../people';
import { type Desk, isCurrentApprover } from './policy';
import { payments } from './tables';
import { holderOf, type Party } from './transitions';

function requesterInScope(actor: Actor, permission: Permission): SQL {
  // The other scopes need nothing of the requester but the id, which an index has.
  if (actor.grants[permission] !== 'departments')
    return inScope(actor, permission, { personId: payments.requesterId, departmentId: sql`null` });
  const where = inScope(actor, permission, { personId: people.id, departmentId: people.departmentId });
  return sql`${payments.requesterId} in (select ${people.id} from ${people} where ${where})`;
}

function heldBy(party: Party): SQL {
  return inArray(
    payments.status,
    paymentStatuses.filter((status) => holderOf(status) === party),
  );
}

/** An approver keeps sight of what they decided on, in person or by a delegate. */
function decidedBy({ id, grants }: Actor): SQL {
  const ids = sql`(
    select payment_id from payment_events where author_id = ${id} and action in ('approve', 'return', 'refuse')
    union all select payment_id from payment_events where on_behalf_of_id = ${id})`;
  // PostgreSQL looks an array up in an index, which suits the few rows of `own`. A scan needs the hash that IN gives.
  return grants['payments.read'] === 'own' ? sql`${payments.id} = any(array${ids})` : sql`${payments.id} in ${ids}`;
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

/** `among` narrows the requests that the condition is right for, which spares working out the others' chains. */
export async function readableBy(desk: Desk, among?: SQL): Promise<SQL | undefined> {
  const { actor } = desk;
  const concernsActor =
    actor.grants['payments.read'] === 'all'
      ? undefined
      : or(requesterInScope(actor, 'payments.read'), await awaitsApprovalBy(desk, among), decidedBy(actor));
  return or(eq(payments.requesterId, actor.id), and(ne(payments.status, 'draft'), concernsActor));
}

export async function waitingFor(desk: Desk): Promise<SQL | undefined> {
  const { actor } = desk;
  return or(
    and(heldBy('requester'), eq(payments.requesterId, actor.id)),
    and(heldBy('finance'), ne(payments.requesterId, actor.id), requesterInScope(actor, 'payments.process')),
    await awaitsApprovalBy(desk),
  );
}
