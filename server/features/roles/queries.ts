import { eq, getTableColumns, type SQL, type SQLWrapper, sql } from 'drizzle-orm';
import type { List, ListQuery } from '../../../contract/lists';
import type { BuiltInRole } from '../../../contract/permissions';
import type { Db } from '../../platform/database/open';
import { contains, isAnyOf, offsetOf, only } from '../../platform/database/sql';
import { type RoleRow, roles } from './tables';

export type RoleRecord = RoleRow & { holders: number };

const recordColumns = {
  ...getTableColumns(roles),
  holders: sql`(select count(*) from role_holders where role_id = roles.id)`.mapWith(Number),
};

export async function listRoles(db: Db, query: ListQuery): Promise<List<RoleRecord>> {
  const where = query.q ? contains(roles.name, query.q) : undefined;
  const [items, total] = await Promise.all([
    db.select(recordColumns).from(roles).where(where).orderBy(roles.id).limit(query.pageSize).offset(offsetOf(query)),
    db.$count(roles, where),
  ]);
  return { items, total };
}

export function listAllRoles(db: Db): Promise<RoleRow[]> {
  return db.select().from(roles);
}

/** Reads after locking: a query that waits for the lock would count the holders from before the wait. */
export async function lockRole(db: Db, id: number): Promise<RoleRecord | undefined> {
  await db.select({ id: roles.id }).from(roles).where(eq(roles.id, id)).for('update');
  const [role] = await db.select(recordColumns).from(roles).where(eq(roles.id, id));
  return role;
}

/** Keeps the roles from changing until the transaction ends. */
export async function findRoles(db: Db, ids: number[]): Promise<RoleRow[]> {
  return db.select().from(roles).where(isAnyOf(roles.id, ids)).orderBy(roles.id).for('share');
}

export async function findBuiltInRole(db: Db, key: BuiltInRole): Promise<RoleRow> {
  return only(await db.select().from(roles).where(eq(roles.builtIn, key)));
}

/** A column for a query on people: each one's roles. */
export function rolesHeldBy(personId: SQLWrapper): SQL<RoleRow[]> {
  return sql`(
    select coalesce(json_agg(held order by held.id), '[]')
    from (select id, version, built_in as "builtIn", name, description, grants from roles) held
    where ${holdsRole(personId, sql`held.id`)})`;
}

/** A query for the ids of the roles that a route or a waiting request names. Approvals can't be imported here. */
export const approvingRoles = sql`(
  select (step->>'roleId')::integer from approval_routes, jsonb_array_elements(steps) step where step ? 'roleId'
  union all select role_id from approval_steps where role_id is not null and state in ('current', 'ahead'))`;

export function holdsRole(personId: SQLWrapper, roleId: SQLWrapper | number): SQL {
  return sql`exists (select from role_holders where person_id = ${personId} and role_id = ${roleId})`;
}
