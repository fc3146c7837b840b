import { and, eq, inArray, ne, not, or, type SQL, sql } from 'drizzle-orm';
import { paymentStatuses } from '../../../contract/choices';
import type { Permission } from '../../../contract/permissions';
import type { Actor, Context } from '../../platform/access/actor';
import { inScope } from '../../platform/access/scope';
import { isAnyOf, only } from '../../platform/database/sql';
import { recordsInvolving, recordsWaitingFor } from '../approvals';
import { people } from '../people';
import { payments } from './tables';
import { holderOf, type Party } from './transitions';

/** They see where one person has done two jobs. */
export function isFinanceOrAuditor({ grants }: Actor): boolean {
  return 'payments.process' in grants || 'audit.read' in grants;
}

/** As a list of ids, which PostgreSQL can look up in an index; a subquery would make it test every request. */
async function requesterInScope({ db, actor }: Context, permission: Permission): Promise<SQL> {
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

function awaitsDecisionBy(actor: Actor): SQL {
  return sql`${payments.id} = any(array(${recordsWaitingFor(actor, 'payments')}))`;
}

/**
 * Conditions that no request meets twice, and that between them give all that the actor may read. Apart, each can use
 * an index. `among` narrows the requests that they are right for.
 */
export async function readableParts(context: Context, among?: SQL): Promise<(SQL | undefined)[]> {
  const { db, actor } = context;
  const isSubmitted = ne(payments.status, 'draft');
  const isInScope = await requesterInScope(context, 'payments.read');
  const parts = [and(isInScope, isSubmitted), and(eq(payments.requesterId, actor.id), not(isSubmitted))];
  if (actor.grants['payments.read'] === 'all') return parts;

  const idsWhere = (condition: SQL) =>
    db
      .select({ id: payments.id })
      .from(payments)
      .where(and(condition, not(isInScope), among));
  const cameBeforeActor = sql`${payments.id} = any(array(
    ${recordsWaitingFor(actor, 'payments')} union all ${recordsInvolving(actor, 'payments')}))`;
  // A request stays under the department that it was submitted in, wherever its requester goes.
  const wasSubmittedInScope = inScope(actor, 'payments.read', { departmentId: payments.departmentId });
  const beyondScope = await idsWhere(cameBeforeActor).union(idsWhere(wasSubmittedInScope));
  return [
    ...parts,
    isAnyOf(
      payments.id,
      beyondScope.map(({ id }) => id),
    ),
  ];
}

export async function waitingFor(context: Context): Promise<SQL | undefined> {
  const { actor } = context;
  return or(
    and(heldBy('requester'), eq(payments.requesterId, actor.id)),
    and(heldBy('finance'), ne(payments.requesterId, actor.id), await requesterInScope(context, 'payments.process')),
    awaitsDecisionBy(actor),
  );
}
