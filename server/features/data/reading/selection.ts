import { type SQL, sql } from 'drizzle-orm';
import type { DataFilter, DataPageRequest } from '../../../../contract/data';
import { contains } from '../../../platform/database/sql';
import {
  type Catalogue,
  type Column,
  columnsNamed,
  findColumn,
  identifier,
  orderable,
  relationOf,
  rowAt,
  type Table,
} from '../catalogue';
import { unknownColumn } from '../refusals';
import { type CompiledStep, compileQuery, type SortKey } from '../rql';
import { orderBy } from './order';
import { parameterOf } from './values';

/** Some rows of a table, in an order that leaves no ties. */
export interface Selection {
  table: Table;
  /** For `from`. */
  rows: SQL;
  order: SortKey[];
}

/** Each stage goes by this alias, so that an expression fits them all. */
export const row = rowAt('r');

export const version = sql`r."backdesk:version"`;

function ascending(value: SQL, isNullable = false): SortKey {
  return { sql: value, order: 'asc', isNullable };
}

function fingerprintOf({ columns }: Table): SQL {
  return sql`md5(row(${sql.join(columns.map(row), sql`, `)})::text)`;
}

/** On the table itself. `xmin` costs nothing to read, however large the row is. */
export function versionOf(table: Table): SQL {
  return table.hasSystemColumns ? sql`r.xmin::text` : fingerprintOf(table);
}

/** Without a primary key, a table's rows are identified by their physical location. A view's have only their content. */
function standInKey(table: Table): SQL[] {
  if (table.key.length > 0) return [];
  if (table.hasSystemColumns) return [sql`r.tableoid`, sql`r.ctid`];
  return [fingerprintOf(table), sql`row_number() over (partition by ${fingerprintOf(table)})`];
}

/** The values that name a row. */
export function identityOf(table: Table): SQL[] {
  const standIns = standInKey(table).map((_, index) => sql`r.${identifier(`backdesk:key${index}`)}`);
  return [...columnsNamed(table, table.key).map((column) => orderable(column, row(column))), ...standIns];
}

/** The table's readable columns, with each row's version and whatever stands in for its key. */
export function rowsWhere(table: Table, where: SQL): SQL {
  const columns = [
    ...table.columns.map(({ name }) => sql`r.${identifier(name)}`),
    ...standInKey(table).map((value, index) => sql`${value} as ${identifier(`backdesk:key${index}`)}`),
    sql`${versionOf(table)} as "backdesk:version"`,
  ];
  return sql`(select ${sql.join(columns, sql`, `)} from ${relationOf(table)} r where ${where}) r`;
}

export function requireColumn(table: Table, name: string, field?: string): Column {
  const column = findColumn(table, name);
  if (!column) throw unknownColumn(name, field);
  return column;
}

function sortKeyOf(column: Column): SortKey {
  return ascending(orderable(column, row(column)), column.isNullable);
}

function naturalOrder(table: Table): SortKey[] {
  // Rows that are ordered by their fingerprints alone would look shuffled.
  const leading = table.key.length > 0 || table.hasSystemColumns ? [] : table.columns.slice(0, 1).map(sortKeyOf);
  return [...leading, ...identityOf(table).map((value) => ascending(value))];
}

function conditionsOf(table: Table, { match = {}, search }: DataFilter): SQL[] {
  const matches = Object.entries(match).map(([name, value]) => {
    const column = requireColumn(table, name, 'match');
    return value === null ? sql`${row(column)} is null` : sql`${row(column)} = ${parameterOf(value)}`;
  });
  if (!search) return matches;
  const searched = table.columns.filter(({ name, category }) => category === 'text' || table.key.includes(name));
  const found = searched.map((column) => contains(sql`${row(column)}::text collate "default"`, search));
  return [...matches, sql`(${sql.join([sql`false`, ...found], sql` or `)})`];
}

/** A sort is stable, and DISTINCT keeps the first of each kind. */
function applyStep(selection: Selection, step: CompiledStep): Selection {
  const { rows, order } = selection;
  switch (step.type) {
    case 'sort':
      return { ...selection, order: [...step.keys, ...order] };
    case 'limit':
      return { ...selection, rows: sql`(select * from ${rows} ${orderBy(order)} limit ${step.count}::bigint) r` };
    case 'distinct': {
      const kinds = step.values.map((value) => ascending(value));
      const firsts = sql`select distinct on (${sql.join(step.values, sql`, `)}) * from ${rows}`;
      return { ...selection, rows: sql`(${firsts} ${orderBy([...kinds, ...order])}) r` };
    }
  }
}

export function select(
  catalogue: Catalogue,
  table: Table,
  request: DataFilter & Pick<DataPageRequest, 'sort'>,
): Selection {
  const { query, sort } = request;
  const { where, steps } = compileQuery(query ?? '', catalogue, table, row);
  const rows = rowsWhere(table, sql.join([where, ...conditionsOf(table, request)], sql` and `));
  const selection = steps.reduce(applyStep, { table, rows, order: naturalOrder(table) });
  if (!sort) return selection;
  const key = { ...sortKeyOf(requireColumn(table, sort.column, 'sort')), order: sort.order };
  return applyStep(selection, { type: 'sort', keys: [key] });
}
