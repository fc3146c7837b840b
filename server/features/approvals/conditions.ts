import { type SQL, type SQLWrapper, sql } from 'drizzle-orm';
import { type ApprovalTypeName, approvalTypes, type ControlException } from '../../../contract/choices';
import type { Actor } from '../../platform/access/actor';
import { inScope } from '../../platform/access/scope';
import { isInForce } from '../delegations';
import { typeNamed } from './registry';
import { contacts } from './tables';

// SQL for a type's own queries, so that its lists, counts and exports can follow approvals without loading them.

/** With EXISTS, PostgreSQL may choose to read all the steps that there have ever been. */
export function hasApprovedIn(roundId: SQL, personId: SQL | number): SQL {
  return sql`(
    select count(*) > 0 from approval_steps done where done.round_id = ${roundId} and done.action = 'approve'
      and done.state = 'approved' and ${personId} in (done.approver_id, done.decided_by_id))`;
}

/** The `from` and `where` of the steps that the actor may take now. `findDeciders` is the same rule, the other way round. */
export function stepsWaitingFor(actor: Actor, names: readonly ApprovalTypeName[] = approvalTypes): SQL {
  const types = names.map(typeNamed).filter(({ readPermission }) => actor.grants[readPermission]);
  const permissions = types
    .flatMap(({ handlingPermission, fallbackPermission }) => [handlingPermission ?? [], fallbackPermission].flat())
    .filter((permission) => actor.grants[permission]);
  const requester = {
    personId: sql`round.requester_id`,
    departmentId: sql`(select department_id from people where id = round.requester_id)`,
  };
  const isInScope = permissions.map(
    (permission) => sql` or (step.permission = ${permission} and ${inScope(actor, permission, requester)})`,
  );
  const delegationsToActor = sql`delegations where delegate_id = ${actor.id} and ${isInForce}`;
  const hidden = (texts: string[]): SQL => sql`(select ${sql.param(texts)}::text[])::text[]`;

  // The first alternatives are on the step alone, so that each can use its index. With the lists hidden in subqueries,
  // PostgreSQL keeps one plan for all of them.
  return sql`approval_steps step
    join approval_rounds round on round.id = step.round_id
    where step.state = 'current' and round.outcome is null
      and (step.approver_id = any(${actor.id}::integer || array(select approver_id from ${delegationsToActor}))
        or step.role_id = any(array(select role_id from role_holders where person_id = ${actor.id}))
        ${permissions.length > 0 ? sql`or step.permission = any(${hidden(permissions)})` : undefined})
      and (step.approver_id = ${actor.id} or step.role_id is not null
        or (step.approver_id, round.type) in (select approver_id, unnest(types) from ${delegationsToActor})
        ${sql.join(isInScope)})
      and round.type = any(${hidden(types.map(({ name }) => name))})
      and round.requester_id <> ${actor.id}
      and (step.action = 'handle' or not ${hasApprovedIn(sql`round.id`, actor.id)})`;
}

/** A query for the ids of the records whose open step the actor may take. */
export function recordsWaitingFor(actor: Actor, type: ApprovalTypeName): SQL {
  return sql`select round.record_id from ${stepsWaitingFor(actor, [type])}`;
}

export function waitsFor(actor: Actor, type: ApprovalTypeName, recordId: SQLWrapper | number): SQL<boolean> {
  return sql`exists (${recordsWaitingFor(actor, type)} and round.record_id = ${recordId})`;
}

/** The actor has decided on the record, in person or by a delegate, or is copied in on it. */
export function involves({ id }: Actor, type: ApprovalTypeName, recordId: SQLWrapper): SQL<boolean> {
  return sql`(
    select count(*) > 0 from approval_events where type = ${type} and record_id = ${recordId}
      and (author_id = ${id} and action in ('approve', 'return', 'refuse', 'addApprover')
        or on_behalf_of_id = ${id} or to_id = ${id} and action = 'copy'))`;
}

/** A query for the people among whose requests are all that the actor is involved in. */
export function requestersMetBy({ id }: Actor, type: ApprovalTypeName): SQL {
  return sql`select requester_id from ${contacts} where person_id = ${id} and type = ${type}`;
}

function roundsOf(type: ApprovalTypeName, recordId: SQLWrapper): SQL {
  return sql`approval_rounds where type = ${type} and record_id = ${recordId}`;
}

/** In the record's latest round. */
export function hasApproved(actor: Actor, type: ApprovalTypeName, recordId: SQLWrapper): SQL<boolean> {
  return sql`${hasApprovedIn(sql`(select max(id) from ${roundsOf(type, recordId)})`, actor.id)}`;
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
