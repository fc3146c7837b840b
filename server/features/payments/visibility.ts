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

/** Conditions on the table of payments, for one reader. */
export interface Visibility {
  readable: SQL | undefined;
  waiting: SQL | undefined;
}

function requesterInScope(actor: Actor, permission: Permission): SQL {
  if (actor.grants[permission] === 'all') return sql`true`;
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
function decidedBy({ id }: Actor): SQL {
  return sql`${payments.id} in (
    select payment_id from payment_events
    where (author_id = ${id} and action in ('approve', 'return', 'refuse')) or on_behalf_of_id = ${id})`;
}

function couldApprove({ actor, organisation: { chart, delegates } }: Desk): boolean {
  const approvers = [...[...chart.values()].map(({ head }) => head), ...[...delegates.values()].flat()];
  return 'payments.fallback' in actor.grants || approvers.some((approver) => approver?.id === actor.id);
}

async function findAwaitingApproval(desk: Desk, among: SQL | undefined): Promise<number[]> {
  if (!couldApprove(desk)) return [];
  const { id, requesterId, amount, approvedBy, approvedDepartments } = payments;
  const claims = await desk.db
    .select({ id, requesterId, amount, approvedBy, approvedDepartments, requesterDepartmentId: people.departmentId })
    .from(payments)
    .innerJoin(people, eq(people.id, requesterId))
    .where(and(heldBy('approver'), among));
  return claims.filter((claim) => isCurrentApprover(desk, claim)).map((claim) => claim.id);
}

/** `among` narrows the requests that the conditions are right for, which spares working out the others' chains. */
export async function visibilityFor(desk: Desk, among?: SQL): Promise<Visibility> {
  const { actor } = desk;
  const isOwn = eq(payments.requesterId, actor.id);
  const awaitsApproval = isAnyOf(payments.id, await findAwaitingApproval(desk, among));
  const isSubmitted = ne(payments.status, 'draft');
  return {
    readable: or(
      isOwn,
      and(isSubmitted, or(requesterInScope(actor, 'payments.read'), awaitsApproval, decidedBy(actor))),
    ),
    waiting: or(
      and(heldBy('requester'), isOwn),
      and(heldBy('finance'), ne(payments.requesterId, actor.id), requesterInScope(actor, 'payments.process')),
      awaitsApproval,
    ),
  };
}
