import { and, type SQL, type SQLWrapper, sql } from 'drizzle-orm';
import type { PgTable } from 'drizzle-orm/pg-core';
import type { Db } from './open';
import { planEachTime } from './prepared';
import { only } from './sql';

interface PageQuery {
  where: SQL | undefined;
  /** Narrows the page, but not the total. */
  after?: SQL;
  orderBy: SQL[];
  limit: number;
  offset: number;
}

/** A page's ids, and the number of all matches. Fetching the rows by id then spares the skipped ones their joins. */
export async function findPage(
  db: Db,
  table: PgTable & { id: SQLWrapper },
  { where = sql`true`, after, orderBy, limit, offset }: PageQuery,
): Promise<{ ids: number[]; total: number }> {
  const { rows } = await db.execute<{ ids: number[]; total: number }>(sql`
    select ${planEachTime} (select count(*)::integer from ${table} where ${where}) as total,
      array(select ${table.id} from ${table} where ${and(where, after)}
        order by ${sql.join(orderBy, sql`, `)} limit ${limit} offset ${offset}) as ids`);
  return only(rows);
}
