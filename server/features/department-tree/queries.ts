import { type SQL, type SQLWrapper, sql } from 'drizzle-orm';
import type { Db } from '../../platform/database/open';
import { only } from '../../platform/database/sql';

/** The ids in the array `ids`, and those of all departments below them. */
export function withAllBelow(ids: SQLWrapper): SQL<number[]> {
  return sql`array(
    with recursive found as (
      select top.id from departments top where top.id = any(${ids})
      union
      select unnest(array(select child.id from departments child where child.parent_id = found.id)) from found
    )
    select found.id from found)`;
}

/** A table `way (id, level)`: the departments that `start` selects, then each one above them. */
export function wayUpFrom(start: SQL): SQL {
  return sql`(
    with recursive way (id, level) as (
      select start.*, 1 from (${start}) start
      union all
      select (select unit.parent_id from departments unit where unit.id = way.id), level + 1 from way where id is not null
    )
    select * from way) way`;
}

export async function findWithAllBelow(db: Db, ids: readonly number[]): Promise<number[]> {
  const { rows } = await db.execute<{ ids: number[] }>(
    sql`select ${withAllBelow(sql`${sql.param(ids)}::integer[]`)} as ids`,
  );
  return only(rows).ids;
}

/** A column for a query on people: the ids of the departments that each one heads. */
export function departmentsHeadedBy(personId: SQLWrapper): SQL<number[]> {
  return sql`array(select headed.id from departments headed where headed.head_id = ${personId})`;
}
