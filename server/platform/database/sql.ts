import { type SQL, type SQLWrapper, sql } from 'drizzle-orm';
import type { ListQuery, SortOrder } from '../../../contract/lists';
import type { Db } from './open';

export type Paging = Pick<ListQuery, 'page' | 'pageSize'>;

export function offsetOf({ page, pageSize }: Paging): number {
  return (page - 1) * pageSize;
}

/** Empty values come last in either direction. */
export function ordered(value: SQLWrapper, order: SortOrder): SQL {
  return order === 'asc' ? sql`${value} asc` : sql`${value} desc nulls last`;
}

/** Unlike LIKE, gives `%` and `_` no meaning. */
export function contains(value: SQLWrapper, text: string): SQL {
  return sql`strpos(lower(${value}), lower(${text})) > 0`;
}

/** Sends the ids as one parameter, however many they are. */
export function isAnyOf(value: SQLWrapper, ids: Iterable<number>): SQL {
  return sql`${value} = any(${sql.param([...ids])}::integer[])`;
}

/** For rows that are to be found by these ids. The subquery hides them from the planner, so that one plan serves for all. */
export function foundBy(key: SQLWrapper, ids: Iterable<number>): SQL {
  return sql`${key} = any((select ${sql.param([...ids])}::integer[])::integer[])`;
}

/** By the database's clock, which all servers share. */
export function secondsFromNow(seconds: number): SQL {
  return sql`(now() + make_interval(secs => ${seconds}))`;
}

/** Takes an advisory lock, which is held until the transaction ends. */
export async function lock(transaction: Db, name: string, mode: 'exclusive' | 'shared' = 'exclusive'): Promise<void> {
  const take = mode === 'shared' ? sql`pg_advisory_xact_lock_shared` : sql`pg_advisory_xact_lock`;
  await transaction.execute(sql`select ${take}(hashtextextended(${name}, 0))`);
}

/** Like `lock`, but false at once if another transaction holds it. */
export async function tryLock(transaction: Db, name: string): Promise<boolean> {
  const { rows } = await transaction.execute<{ locked: boolean }>(
    sql`select pg_try_advisory_xact_lock(hashtextextended(${name}, 0)) as locked`,
  );
  return only(rows).locked;
}

/** The one row of a query that can't return none, such as an insert. */
export function only<Row>([row]: Row[]): Row {
  if (row === undefined) throw new Error('The query returned no row');
  return row;
}
