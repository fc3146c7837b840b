import type { PgInsertValue, PgTable } from 'drizzle-orm/pg-core';
import { inChunks } from '../../server/platform/chunks';
import { insertByColumn } from '../../server/platform/database/bulk';
import type { Db } from '../../server/platform/database/open';

const rowsPerInsert = 1000;

/** Rows carry the ids that an empty table gives them in this order, which lets them refer to each other. */
export async function insertAll<Table extends PgTable>(
  db: Db,
  table: Table,
  rows: PgInsertValue<Table>[],
): Promise<void> {
  for (const chunk of inChunks(rows, rowsPerInsert)) await db.insert(table).values(chunk);
}

/** Many times quicker than `insertAll`. All rows have the same plain fields. */
export async function insertPlain<Table extends PgTable>(
  db: Db,
  table: Table,
  rows: Table['$inferInsert'][],
): Promise<void> {
  if (rows.length > 0) await db.execute(insertByColumn(table, rows));
}
