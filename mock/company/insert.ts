import { getTableColumns, getTableName, sql } from 'drizzle-orm';
import { toSnakeCase } from 'drizzle-orm/casing';
import type { PgInsertValue, PgTable } from 'drizzle-orm/pg-core';
import { inChunks } from '../../server/platform/chunks';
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

/** Sends an array for each column, which is many times quicker than `insertAll`. All rows have the same plain fields. */
export async function insertByColumn<Table extends PgTable>(
  db: Db,
  table: Table,
  rows: Table['$inferInsert'][],
): Promise<void> {
  const [first] = rows;
  if (!first) return;
  const columns = Object.entries(getTableColumns<PgTable>(table)).filter(([field]) => field in first);
  const names = columns.map(([field]) => sql.identifier(toSnakeCase(field)));
  const arrays = columns.map(([field, column]) => {
    const values = rows.map((row: Record<string, unknown>) => row[field]);
    return sql`unnest(${sql.param(values)}::${sql.raw(column.getSQLType())}[])`;
  });
  await db.execute(sql`insert into ${table} (${sql.join(names, sql`, `)}) select ${sql.join(arrays, sql`, `)}`);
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
