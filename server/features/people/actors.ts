import { and, eq, sql } from 'drizzle-orm';
import type { Actor } from '../../platform/access/actor';
import { mergeGrants } from '../../platform/access/grants';
import type { Db } from '../../platform/database/open';
import { planEachTime } from '../../platform/database/prepared';
import { foundBy, isAnyOf } from '../../platform/database/sql';
import { departmentsHeadedBy, withAllBelow } from '../department-tree';
import { grantsOf, rolesHeldBy } from '../roles';
import { people } from './tables';

/** The active ones among these people and the holders of these roles, with the access that they would have signed in. */
export async function findActors(
  db: Db,
  { ids = [], roleIds = [] }: { ids?: number[]; roleIds?: number[] },
): Promise<(Actor & { roleIds: number[] })[]> {
  if (ids.length + roleIds.length === 0) return [];
  // A role may have one holder or thousands.
  const holders = sql`select person_id from role_holders where ${isAnyOf(sql`role_id`, roleIds)} ${planEachTime}`;
  const isWanted =
    roleIds.length > 0
      ? sql`${people.id} = any(${sql.param(ids)}::integer[] || array(${holders}))`
      : foundBy(people.id, ids);
  const rows = await db
    .select({
      id: people.id,
      name: people.name,
      roles: rolesHeldBy(sql`people.id`),
      departmentIds: withAllBelow(sql`${departmentsHeadedBy(sql`people.id`)} || people.department_id`),
    })
    .from(people)
    .where(and(eq(people.active, true), isWanted))
    .orderBy(people.id);
  return rows.map(({ id, name, roles, departmentIds }) => ({
    id,
    name,
    sessionId: '',
    grants: mergeGrants(roles.map(grantsOf)),
    departmentIds: new Set(departmentIds),
    roleIds: roles.map((role) => role.id),
  }));
}
