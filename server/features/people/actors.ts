import { and, eq, sql } from 'drizzle-orm';
import type { Actor } from '../../platform/access/actor';
import { mergeGrants } from '../../platform/access/grants';
import type { Db } from '../../platform/database/open';
import { isAnyOf } from '../../platform/database/sql';
import { departmentsHeadedBy, withAllBelow } from '../department-tree';
import { grantsOf, rolesHeldBy } from '../roles';
import { people } from './tables';

/** The active ones among these people and the holders of these roles, with the access that they would have signed in. */
export async function findActors(
  db: Db,
  { ids = [], roleIds = [] }: { ids?: number[]; roleIds?: number[] },
): Promise<(Actor & { roleIds: number[] })[]> {
  if (ids.length + roleIds.length === 0) return [];
  const holders = sql`array(select person_id from role_holders where ${isAnyOf(sql`role_id`, roleIds)})`;
  const rows = await db
    .select({
      id: people.id,
      name: people.name,
      roles: rolesHeldBy(sql`people.id`),
      departmentIds: withAllBelow(sql`${departmentsHeadedBy(sql`people.id`)} || people.department_id`),
    })
    .from(people)
    .where(and(eq(people.active, true), sql`${people.id} = any(${sql.param(ids)}::integer[] || ${holders})`))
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
