import { type SQL, sql } from 'drizzle-orm';
import { approvalTypes } from '../../../contract/choices';
import type { Grants } from '../../../contract/permissions';
import type { Db } from '../../platform/database/open';
import { planEachTime } from '../../platform/database/prepared';
import { isAnyOf } from '../../platform/database/sql';
import { grantsOf, listAllRoles } from '../roles';
import { hasApprovedIn } from './conditions';
import { findCurrentDeciders } from './deciders';
import { typeNamed } from './registry';
import { findOpenRounds, type OpenRound } from './store';
import { rounds } from './tables';

/** Leaves out the many rounds that plainly have a decider: a person by name, or one with a company-wide permission. */
async function mayBeStuck(db: Db): Promise<SQL> {
  const roles = await listAllRoles(db);
  const holders = (isWanted: (grants: Grants) => unknown): SQL => {
    const roleIds = roles.filter((role) => isWanted(grantsOf(role))).map(({ id }) => id);
    return sql`select id from people join role_holders on person_id = id where active and ${isAnyOf(sql`role_id`, roleIds)}`;
  };

  const hasDecider = approvalTypes.map(typeNamed).map(({ name, readPermission, ...routing }) => {
    const byPermission = [routing.handlingPermission ?? [], routing.fallbackPermission].flat().map(
      (permission) => sql` when step.permission = ${permission} then exists (
        select from unnest(array(${holders((grants) => grants[permission] === 'all' && grants[readPermission])})) holder
        where holder <> round.requester_id
          and (step.action = 'handle' or not ${hasApprovedIn(sql`round.id`, sql`holder`)}))`,
    );
    return sql` when ${name} then case ${sql.join(byPermission)}
      else step.approver_id in (${holders((grants) => grants[readPermission])}) end`;
  });
  return sql`${rounds.id} = any(array(
    select ${planEachTime} round.id from approval_steps step join approval_rounds round on round.id = step.round_id
    where step.state = 'current' and round.outcome is null
      and (round.is_stuck or case round.type ${sql.join(hasDecider)} end is not true)))`;
}

export type Reviewed = OpenRound & { waitsForNobody: boolean };

export async function review(db: Db, open: OpenRound[]): Promise<Reviewed[]> {
  const deciders = await findCurrentDeciders(db, open);
  return open.map((round, index) => ({ ...round, waitsForNobody: !deciders[index]?.length }));
}

/** The open rounds that wait for nobody now, or did when they were last looked at. */
export async function findStuckRounds(db: Db): Promise<Reviewed[]> {
  const reviewed = await review(db, await findOpenRounds(db, await mayBeStuck(db)));
  return reviewed.filter(({ isStuck, waitsForNobody }) => isStuck || waitsForNobody);
}
