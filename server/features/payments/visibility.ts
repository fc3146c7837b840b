import { and, eq, inArray, ne, not, or, type SQL, sql } from 'drizzle-orm';
import { paymentStatuses } from '../../../contract/choices';
import type { Permission } from '../../../contract/permissions';
import type { Actor, Context } from '../../platform/access/actor';
import { inScope } from '../../platform/access/scope';
import { isAnyOf, only } from '../../platform/database/sql';
import { involves, recordsInvolving, recordsWaitingFor, waitsFor } from '../approvals';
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

const isSubmitted = ne(payments.status, 'draft');

function isOwnDraft({ id }: Actor): SQL | undefined {
  return and(eq(payments.requesterId, id), not(isSubmitted));
}

function hasRequesterInScope(actor: Actor): SQL {
  const where = inScope(actor, 'payments.read', { personId: sql`id`, departmentId: sql`department_id` });
  return sql`${payments.requesterId} in (select id from people where ${where})`;
}

/** A request stays under the department that it was submitted in, wherever its requester goes. */
function wasSubmittedInScope(actor: Actor): SQL {
  return inScope(actor, 'payments.read', { departmentId: payments.departmentId });
}

/** For a few requests whose ids are known. */
export function isReadableBy(actor: Actor): SQL | undefined {
  if (!actor.grants['payments.read']) return sql`false`;
  const cameBeforeActor = or(waitsFor(actor, 'payments', payments.id), involves(actor, 'payments', payments.id));
  return or(
    isOwnDraft(actor),
    and(isSubmitted, or(wasSubmittedInScope(actor), hasRequesterInScope(actor), cameBeforeActor)),
  );
}

/** The same rule for a list, as mutually exclusive conditions. Queried separately, each can use an index. */
export async function readableParts(context: Context): Promise<(SQL | undefined)[]> {
  const { db, actor } = context;
  if (actor.grants['payments.read'] === 'all') return [isSubmitted, isOwnDraft(actor)];

  const idsWhere = (condition: SQL) =>
    db
      .select({ id: payments.id })
      .from(payments)
      .where(and(condition, not(hasRequesterInScope(actor))));
  const cameBeforeActor = sql`${payments.id} = any(array(
    ${recordsWaitingFor(actor, 'payments')} union all ${recordsInvolving(actor, 'payments')}))`;
  const [isInScope, ...beyondScope] = await Promise.all([
    requesterInScope(context, 'payments.read'),
    idsWhere(cameBeforeActor),
    idsWhere(wasSubmittedInScope(actor)),
  ]);
  const ids = new Set(beyondScope.flat().map(({ id }) => id));
  return [and(isInScope, isSubmitted), isOwnDraft(actor), isAnyOf(payments.id, ids)];
}

/** What waits for the actor outside a round: to be corrected, or paid. */
export async function toDoFor(context: Context): Promise<SQL | undefined> {
  const { actor } = context;
  return or(
    and(heldBy('requester'), eq(payments.requesterId, actor.id)),
    and(heldBy('finance'), ne(payments.requesterId, actor.id), await requesterInScope(context, 'payments.process')),
  );
}

export async function waitingFor(context: Context): Promise<SQL | undefined> {
  return or(await toDoFor(context), awaitsDecisionBy(context.actor));
}
