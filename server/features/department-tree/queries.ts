import { type SQL, type SQLWrapper, sql } from 'drizzle-orm';
import type { Db } from '../../platform/database/open';
import { isAnyOf } from '../../platform/database/sql';
import { departments } from './tables';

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
