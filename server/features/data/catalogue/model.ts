import { type SQL, sql } from 'drizzle-orm';
import { escapeIdentifier } from 'pg';
import type { DataColumn, DataLink, DataTable } from '../../../../contract/data';

export interface Column extends DataColumn {
  /** Without domains and lengths; for an array, that of its elements. Safe to use as SQL. */
  baseType: string;
  isDomain: boolean;
  /** Whether PostgreSQL can order the base type. Others are compared as text. */
  hasOrder: boolean;
}

export interface Table extends Omit<DataTable, 'columns'> {
  columns: Column[];
  /** Whether `ctid` and `xmin` can be read. */
  hasSystemColumns: boolean;
  /** An oid that a partitioned table shares with its partitions, as they share rows. */
  root: string;
}

export interface Link extends DataLink {
  /** Not declared on its table, but on each of that table's partitions. */
  isImplied: boolean;
}

export interface Catalogue {
  /** By id. What isn't here can't be reached, by a path either. */
  tables: ReadonlyMap<string, Table>;
  links: Link[];
  /** The `root` of each table that is pointed at by a link which can't be read. */
  hiddenLinkTargets: ReadonlySet<string>;
  isBackdesk: boolean;
}

/** Gives SQL for a column of some row. */
export type RowAccess = (column: Column) => SQL;

export function identifier(name: string): SQL {
  return sql.raw(escapeIdentifier(name));
}

/** Tables that inherit from this one are browsed by themselves: its key doesn't hold across them. */
export function relationOf({ schema, name, kind }: Table): SQL {
  return sql`${sql.raw(kind === 'table' ? 'only ' : '')}${identifier(schema)}.${identifier(name)}`;
}

export function findColumn(table: Table, name: string): Column | undefined {
  return table.columns.find((column) => column.name === name);
}

/** For names that come from the catalogue itself. */
export function columnsNamed(table: Table, names: string[]): Column[] {
  return names.flatMap((name) => findColumn(table, name) ?? []);
}

export function endsOf({ tables }: Catalogue, { from, to }: DataLink): Record<'from' | 'to', Table> {
  return { from: tables.get(from.table) as Table, to: tables.get(to.table) as Table };
}

/** A domain over an enum has no operators until it is cast. */
export function rowAt(alias: string): RowAccess {
  return ({ name, isDomain, isArray, baseType }) => {
    const value = sql`${identifier(alias)}.${identifier(name)}`;
    return isDomain && !isArray ? sql`${value}::${sql.raw(baseType)}` : value;
  };
}

/** One value as PostgreSQL prints it. A cast alone would add `/32` to an address. */
export function textOf({ baseType }: Column, value: SQL): SQL {
  return baseType === 'inet' ? sql`abbrev(${value})` : sql`${value}::text`;
}

/** A value as it can be ordered and tested for equality. */
export function orderable(column: Column, value: SQL): SQL {
  return column.hasOrder && !column.isArray ? value : sql`${value}::text`;
}

export function joinOf(catalogue: Catalogue, link: DataLink, from: RowAccess, to: RowAccess): SQL {
  const ends = endsOf(catalogue, link);
  const targets = columnsNamed(ends.to, link.to.columns);
  const pairs = columnsNamed(ends.from, link.from.columns).map(
    (column, index) => sql`${from(column)} = ${to(targets[index] as Column)}`,
  );
  return sql.join(pairs, sql` and `);
}
