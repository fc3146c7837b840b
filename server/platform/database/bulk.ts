import { getTableColumns, type SQL, sql } from 'drizzle-orm';
import { toSnakeCase } from 'drizzle-orm/casing';
import type { PgTable } from 'drizzle-orm/pg-core';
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
