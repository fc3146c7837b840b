import { type SQL, type SQLWrapper, sql } from 'drizzle-orm';
import { type ApprovalTypeName, approvalTypes, type ControlException } from '../../../contract/choices';
import type { Actor } from '../../platform/access/actor';
import { inScope } from '../../platform/access/scope';
import { isInForce } from '../delegations';
import { typeNamed } from './registry';

// SQL for a type's own queries, so that its lists, counts and exports can follow approvals without loading them.

function hasApprovedIn(roundId: SQL, { id }: Actor): SQL {
  return sql`exists (
    select from approval_steps done where done.round_id = ${roundId} and done.action = 'approve'
      and done.state = 'approved' and ${id} in (done.approver_id, done.decided_by_id))`;
}

/** The `from` and `where` of the steps that the actor may take now. `findDeciders` is the same rule, the other way round. */
export function stepsWaitingFor(actor: Actor, names: readonly ApprovalTypeName[] = approvalTypes): SQL {
  const types = names.map(typeNamed).filter(({ readPermission }) => actor.grants[readPermission]);
  const permissions = types
    .flatMap(({ handlingPermission, fallbackPermission }) => [handlingPermission ?? [], fallbackPermission].flat())
    .filter((permission) => actor.grants[permission]);
  const requester = { personId: sql`requester.id`, departmentId: sql`requester.department_id` };
  const isInScope = permissions.map(
    (permission) => sql` or (step.permission = ${permission} and ${inScope(actor, permission, requester)})`,
  );
  const delegationsToActor = sql`delegations where delegate_id = ${actor.id} and ${isInForce}`;

  // The first alternatives are on the step alone, so that each can use its index.
  return sql`approval_steps step
    join approval_rounds round on round.id = step.round_id
    join people requester on requester.id = round.requester_id
    where step.state = 'current'
      and (step.approver_id = any(${actor.id}::integer || array(select approver_id from ${delegationsToActor}))
        or step.role_id = any(array(select role_id from role_holders where person_id = ${actor.id}))
        or step.permission = any(${sql.param(permissions)}::text[]))
      and (step.approver_id = ${actor.id} or step.role_id is not null
        or (step.approver_id, round.type) in (select approver_id, unnest(types) from ${delegationsToActor})
        ${sql.join(isInScope)})
      and round.type = any(${sql.param(types.map(({ name }) => name))}::text[])
      and requester.id <> ${actor.id}
      and (step.action = 'handle' or not ${hasApprovedIn(sql`round.id`, actor)})`;
}

/** A query for the ids of the records whose open step the actor may take. */
export function recordsWaitingFor(actor: Actor, type: ApprovalTypeName): SQL {
  return sql`select round.record_id from ${stepsWaitingFor(actor, [type])}`;
}

export function waitsFor(actor: Actor, type: ApprovalTypeName, recordId: SQLWrapper | number): SQL<boolean> {
  return sql`exists (${recordsWaitingFor(actor, type)} and round.outcome is null and round.record_id = ${recordId})`;
}

/** A query for the ids of the records that the actor has decided on, in person or by a delegate, or is copied in on. */
export function recordsInvolving({ id }: Actor, type: ApprovalTypeName): SQL {
  const ofType = sql`select record_id from approval_events where type = ${type}`;
  return sql`select record_id from (
    ${ofType} and author_id = ${id} and action in ('approve', 'return', 'refuse', 'addApprover')
    union all ${ofType} and on_behalf_of_id = ${id}
    union all ${ofType} and to_id = ${id} and action = 'copy') involving`;
}

export function involves(actor: Actor, type: ApprovalTypeName, recordId: SQLWrapper): SQL<boolean> {
  return sql`exists (${recordsInvolving(actor, type)} where record_id = ${recordId})`;
}

function roundsOf(type: ApprovalTypeName, recordId: SQLWrapper): SQL {
  return sql`approval_rounds where type = ${type} and record_id = ${recordId}`;
}

/** In the record's latest round. */
export function hasApproved(actor: Actor, type: ApprovalTypeName, recordId: SQLWrapper): SQL<boolean> {
  return sql`${hasApprovedIn(sql`(select max(id) from ${roundsOf(type, recordId)})`, actor)}`;
}

/** The person whom the record's open step waits for, if it waits for one. */
export function currentApproverOf(type: ApprovalTypeName, recordId: SQLWrapper): SQL {
  return sql`(
    select approver_id from approval_steps where state = 'current'
      and round_id = (select id from ${roundsOf(type, recordId)} and outcome is null))`;
}

/** Over all of the record's rounds. */
export function exceptionsOf(type: ApprovalTypeName, recordId: SQLWrapper): SQL<ControlException[]> {
  return sql`array(select distinct unnest(exceptions) from ${roundsOf(type, recordId)} and exceptions <> '{}' order by 1)`;
}

/** A query for the ids of the records that have an exception. */
export function recordsWithExceptions(type: ApprovalTypeName): SQL {
  return sql`select record_id from approval_rounds where type = ${type} and exceptions <> '{}'`;
}
