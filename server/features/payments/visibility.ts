import { and, eq, inArray, ne, not, or, type SQL, sql } from 'drizzle-orm';
import { paymentStatuses } from '../../../contract/choices';
import type { PaymentsQuery } from '../../../contract/payments';
import type { Permission } from '../../../contract/permissions';
import type { Actor, Context } from '../../platform/access/actor';
import { inScope } from '../../platform/access/scope';
import { planEachTime } from '../../platform/database/prepared';
import { isAnyOf, only } from '../../platform/database/sql';
import { involves, recordsWaitingFor, requestersMetBy, waitsFor } from '../approvals';
import { people } from '../people';
import { payments, paymentTotals } from './tables';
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
      .select({ ids: sql<number[]>`json_agg(${people.id}) ${planEachTime}` })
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

/** The requests that a list shows, as two conditions that exclude each other. */
export interface View {
  /** Names only columns that `payment_totals` has too. */
  totalled: SQL | undefined;
  others?: SQL;
}

/** The ids of those that the actor may read although their requester is out of scope. */
async function findBeyondScope({ db, actor }: Context): Promise<number[]> {
  const isOutsider = not(hasRequesterInScope(actor));
  const { rows } = await db.execute<{ id: number }>(sql`
    select ${actor.grants['payments.read'] === 'departments' ? planEachTime : undefined} id
    from ${payments} where ${and(awaitsDecisionBy(actor), isOutsider)}
    union
    select id from ${payments}
    where requester_id = any(array(
        select requester_id from (
          select requester_id from ${paymentTotals} payments where ${wasSubmittedInScope(actor)}
          union ${requestersMetBy(actor, 'payments')}) payments
        where ${isOutsider}))
      and ${or(wasSubmittedInScope(actor), involves(actor, 'payments', payments.id))}`);
  return rows.map(({ id }) => id);
}

/** The rule of `isReadableBy`, in a form that indexes serve. */
async function readable(context: Context): Promise<View> {
  const { actor } = context;
  if (actor.grants['payments.read'] === 'all') return { totalled: or(isSubmitted, isOwnDraft(actor)) };
  const [isInScope, ids] = await Promise.all([requesterInScope(context, 'payments.read'), findBeyondScope(context)]);
  return {
    totalled: or(and(isInScope, isSubmitted), isOwnDraft(actor)),
    others: ids.length > 0 ? isAnyOf(payments.id, ids) : undefined,
  };
}

/** What waits for the actor outside a round: to be corrected, or paid. */
async function toDoFor(context: Context): Promise<SQL | undefined> {
  const { actor } = context;
  return or(
    and(heldBy('requester'), eq(payments.requesterId, actor.id)),
    and(heldBy('finance'), ne(payments.requesterId, actor.id), await requesterInScope(context, 'payments.process')),
  );
}

export const views: Record<PaymentsQuery['view'], (context: Context) => Promise<View>> = {
  waiting: async (context) => ({ totalled: await toDoFor(context), others: awaitsDecisionBy(context.actor) }),
  toDo: async (context) => ({ totalled: await toDoFor(context) }),
  mine: async ({ actor }) => ({ totalled: eq(payments.requesterId, actor.id) }),
  all: readable,
};
