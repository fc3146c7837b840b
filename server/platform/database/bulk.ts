import { getTableColumns, type SQL, sql } from 'drizzle-orm';
import { toSnakeCase } from 'drizzle-orm/casing';
import type { PgTable } from 'drizzle-orm/pg-core';
import type { Db } from './open';
import { only } from './sql';

/**
 * An insert that sends an array for each column, which is many times quicker to build and to parse than a list of
 * values. There is at least one row, all have the same fields, and none of these is an array.
 */
export function insertByColumn<Table extends PgTable>(table: Table, rows: Table['$inferInsert'][]): SQL {
  const columns = Object.entries(getTableColumns<PgTable>(table)).filter(([field]) => field in only(rows));
  const names = columns.map(([field]) => sql.identifier(toSnakeCase(field)));
  const arrays = columns.map(([field, column]) => {
    const values = rows.map((row: Record<string, unknown>) => row[field]);
    return sql`unnest(${sql.param(values)}::${sql.raw(column.getSQLType())}[])`;
  });
  return sql`insert into ${table} (${sql.join(names, sql`, `)}) select ${sql.join(arrays, sql`, `)}`;
}

/** PostgreSQL checks a new foreign key with one join, but an existing one with a query for each row. */
export async function withForeignKeysCheckedLast(db: Db, tables: string[], load: () => Promise<void>): Promise<void> {
  const { rows: keys } = await db.execute<{ drop: string; add: string }>(sql`
    select format('alter table %s drop constraint %I', conrelid::regclass, conname) as drop,
      format('alter table %s add constraint %I %s', conrelid::regclass, conname, pg_get_constraintdef(oid)) as add
    from pg_constraint where contype = 'f' and conrelid = any(${sql.param(tables)}::regclass[])`);
  for (const { drop } of keys) await db.execute(sql.raw(drop));
  await load();
  for (const { add } of keys) await db.execute(sql.raw(add));
}
