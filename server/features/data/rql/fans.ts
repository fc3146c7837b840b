import { type SQL, sql } from 'drizzle-orm';
import type { DataLink } from '../../../../contract/data';
import {
  type Catalogue,
  columnsNamed,
  endsOf,
  identifier,
  joinOf,
  type RowAccess,
  relationOf,
  rowAt,
  type Table,
} from '../catalogue';

/** A step from one to many: into the rows that point here, or into an array. */
export interface Fan {
  from: SQL;
  /** Ties its rows to their owner, the row that the step starts from. */
  tie: SQL;
  /** Never mentions the owner. */
  where: SQL;
  /** Where no index finds one owner's rows: how to go through those of all owners at once. */
  owners?: { from: SQL; tie: SQL; key: SQL; wantedKey: SQL };
}

/** Gives an alias that the query hasn't used yet. */
export type Aliases = () => string;

export function createAliases(): Aliases {
  let count = 0;
  return () => `p${++count}`;
}

/** The elements that a function such as `unnest` gives. */
export function fanOfElements(call: SQL, aliases: Aliases): { fan: Fan; element: SQL } {
  const alias = identifier(aliases());
  const fan = { from: sql`${call} ${alias} (element)`, tie: sql`true`, where: sql`true` };
  return { fan, element: sql`${alias}.element` };
}

function isIndexed({ indexes }: Table, names: string[]): boolean {
  return indexes.some(
    ({ columns, definition }) =>
      !definition.includes(' WHERE ') && names.every((name) => columns.slice(0, names.length).includes(name)),
  );
}

/** The rows that point at `owner`. */
export function fanOfBacklink(
  catalogue: Catalogue,
  link: DataLink,
  owner: RowAccess,
  aliases: Aliases,
): { fan: Fan; row: RowAccess } {
  const ends = endsOf(catalogue, link);
  const [alias, ownerAlias] = [aliases(), aliases()];
  const row = rowAt(alias);
  const keyOf = (one: RowAccess): SQL => sql.join(columnsNamed(ends.to, link.to.columns).map(one), sql`, `);
  const owners = {
    from: sql`${relationOf(ends.to)} ${identifier(ownerAlias)}`,
    tie: joinOf(catalogue, link, row, rowAt(ownerAlias)),
    key: keyOf(rowAt(ownerAlias)),
    wantedKey: keyOf(owner),
  };
  const fan = {
    from: sql`${relationOf(ends.from)} ${identifier(alias)}`,
    tie: joinOf(catalogue, link, row, owner),
    where: sql`true`,
    owners: isIndexed(ends.from, link.from.columns) ? undefined : owners,
  };
  return { fan, row };
}

/** Steps that follow each other, as one. */
export function merge(fans: Fan[]): Fan {
  return fans.reduce((first, next) => ({
    tie: first.tie,
    owners: first.owners,
    from: sql`${first.from}, ${next.from}`,
    where: sql`${first.where} and ${next.tie} and ${next.where}`,
  }));
}

export function rowsOf(fans: Fan[]): SQL {
  const { from, tie, where } = merge(fans);
  return sql`from ${from} where ${tie} and ${where}`;
}

/**
 * An aggregate over one owner's rows; it may be null if there are none. Without an index, PostgreSQL would scan the
 * table again for each owner. So it is scanned once, into a JSON object of every owner's result, which a statement
 * builds only once and can look up wherever a value may stand.
 */
export function aggregateOver(fan: Fan, aggregate: SQL, type: string): SQL {
  const { from, where, owners } = fan;
  if (!owners) return sql`(select ${aggregate} ${rowsOf([fan])})`;
  const groups = sql`select row(${owners.key})::text, ${aggregate}::text
    from ${from}, ${owners.from} where ${owners.tie} and ${where} group by ${owners.key}`;
  const results = sql`(select jsonb_object_agg(owner, result) from (${groups}) results (owner, result))`;
  return sql`(${results} ->> row(${owners.wantedKey})::text)::${sql.raw(type)}`;
}

export function countOver(fan: Fan): SQL {
  return sql`coalesce(${aggregateOver(fan, sql`count(*)`, 'bigint')}, 0)`;
}
