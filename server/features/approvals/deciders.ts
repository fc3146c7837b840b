import { and } from 'drizzle-orm';
import type { ApprovalTypeName } from '../../../contract/choices';
import type { Permission } from '../../../contract/permissions';
import type { Actor } from '../../platform/access/actor';
import { reaches } from '../../platform/access/scope';
import type { Db } from '../../platform/database/open';
import { foundBy } from '../../platform/database/sql';
import { delegations, isInForce } from '../delegations';
import { findActors } from '../people';
import { grantsOf, listAllRoles } from '../roles';
import { type Case, whoApproved } from './chain';
import { typeNamed } from './registry';
import type { Step } from './tables';

/** A step, with the fields of its round that determine who may decide on it. */
export interface StepInRound {
  step: Step;
  round: { type: ApprovalTypeName; requester: Case['requester']; steps: Step[] };
}

export async function rolesGranting(db: Db, permissions: Permission[]): Promise<number[]> {
  if (permissions.length === 0) return [];
  const roles = await listAllRoles(db);
  return roles.filter((role) => permissions.some((permission) => grantsOf(role)[permission])).map(({ id }) => id);
}

/** For each step, those who may take it today. `stepsWaitingFor` is the same rule, from one person's side. */
export async function findDeciders(db: Db, wanted: StepInRound[]): Promise<Actor[][]> {
  const approverIds = wanted.flatMap(({ step }) => step.approverId ?? []);
  const standIns =
    approverIds.length > 0
      ? await db
          .select()
          .from(delegations)
          .where(and(isInForce, foundBy(delegations.approverId, approverIds)))
      : [];
  const permissions = new Set(wanted.flatMap(({ step }) => step.permission ?? []));
  const candidates = await findActors(db, {
    ids: [...approverIds, ...standIns.map(({ delegateId }) => delegateId)],
    roleIds: [...wanted.flatMap(({ step }) => step.roleId ?? []), ...(await rolesGranting(db, [...permissions]))],
  });

  return wanted.map(({ step, round: { type, requester, steps } }) => {
    const barred = [requester.id, ...(step.action === 'approve' ? whoApproved(steps) : [])];
    const delegateIds = standIns
      .filter(({ approverId, types }) => approverId === step.approverId && types.includes(type))
      .map(({ delegateId }) => delegateId);

    function isAsked(person: (typeof candidates)[number]): boolean {
      if (step.permission) return reaches(person, step.permission, { departmentId: requester.departmentId });
      if (step.roleId) return person.roleIds.includes(step.roleId);
      return person.id === step.approverId || delegateIds.includes(person.id);
    }
    const { readPermission } = typeNamed(type);
    return candidates.filter(
      (person) => isAsked(person) && person.grants[readPermission] && !barred.includes(person.id),
    );
  });
}

/** Those who may take the open step of each round. */
export async function findCurrentDeciders(db: Db, rounds: StepInRound['round'][]): Promise<number[][]> {
  const open = rounds.flatMap((round) =>
    round.steps.filter(({ state }) => state === 'current').map((step) => ({ step, round })),
  );
  const deciders = await findDeciders(db, open);
  const byRound = new Map(open.map(({ round }, index) => [round, deciders[index]]));
  return rounds.map((round) => byRound.get(round)?.map(({ id }) => id) ?? []);
}
