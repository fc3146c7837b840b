import { and, type SQL, type SQLWrapper, sql } from 'drizzle-orm';
import type { Department } from '../../../contract/departments';
import type { List, ListQuery } from '../../../contract/lists';
import type { Actor, Context } from '../../platform/access/actor';
import { inScope } from '../../platform/access/scope';
import type { Db } from '../../platform/database/open';
import { contains, isAnyOf, offsetOf } from '../../platform/database/sql';
import { departments } from './tables';

function readableBy(actor: Actor): SQL {
  return inScope(actor, 'departments.read', { departmentId: departments.id });
}

export async function listDepartments({ db, actor }: Context, query: ListQuery): Promise<List<Department>> {
  const where = and(readableBy(actor), query.q ? contains(departments.name, query.q) : undefined);
  const [items, total] = await Promise.all([
    db.select().from(departments).where(where).orderBy(departments.id).limit(query.pageSize).offset(offsetOf(query)),
    db.$count(departments, where),
  ]);
  return { items, total };
}

export async function listAllDepartments({ db, actor }: Context): Promise<Department[]> {
  return db.select().from(departments).where(readableBy(actor)).orderBy(departments.id);
}

/** The ids of these departments and of all below them. */
export async function findWithAllBelow(db: Db, ids: readonly number[]): Promise<number[]> {
  const { rows } = await db.execute<{ id: number }>(sql`
    with recursive found as (
      select id from departments where ${isAnyOf(departments.id, ids)}
      union
      select child.id from departments child join found on child.parent_id = found.id
    )
    select id from found`);
  return rows.map(({ id }) => id);
}

/** A column for a query on people: the ids of the departments that each one heads. */
export function departmentsHeadedBy(personId: SQLWrapper): SQL<number[]> {
  return sql`array(select headed.id from departments headed where headed.head_id = ${personId})`;
}
