import { getTableName, sql } from 'drizzle-orm';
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

/** PostgreSQL checks a new foreign key with one join, but an existing one with a query for each row. */
export async function withForeignKeysCheckedLast(db: Db, tables: PgTable[], load: () => Promise<void>): Promise<void> {
  const { rows: keys } = await db.execute<{ drop: string; add: string }>(sql`
    select format('alter table %s drop constraint %I', conrelid::regclass, conname) as drop,
      format('alter table %s add constraint %I %s', conrelid::regclass, conname, pg_get_constraintdef(oid)) as add
    from pg_constraint where contype = 'f' and conrelid = any(${sql.param(tables.map(getTableName))}::regclass[])`);
  for (const { drop } of keys) await db.execute(sql.raw(drop));
  await load();
  for (const { add } of keys) await db.execute(sql.raw(add));
}
