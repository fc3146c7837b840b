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

/** A one-to-many step of a path: into the rows that reference this one, or into an array. */
export interface FanOut {
  from: SQL;
  /** Joins its rows to their owner, which is the row that the step starts from. */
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
export function elementFanOut(call: SQL, aliases: Aliases): { fanOut: FanOut; element: SQL } {
  const alias = identifier(aliases());
  const fanOut = { from: sql`${call} ${alias} (element)`, tie: sql`true`, where: sql`true` };
  return { fanOut, element: sql`${alias}.element` };
}

function isIndexed({ indexes }: Table, names: string[]): boolean {
  return indexes.some(
    ({ columns, definition }) =>
      !definition.includes(' WHERE ') && names.every((name) => columns.slice(0, names.length).includes(name)),
  );
}

/** The rows that point at `owner`. */
export function backlinkFanOut(
  catalogue: Catalogue,
  link: DataLink,
  owner: RowAccess,
  aliases: Aliases,
): { fanOut: FanOut; row: RowAccess } {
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
  const fanOut = {
    from: sql`${relationOf(ends.from)} ${identifier(alias)}`,
    tie: joinOf(catalogue, link, row, owner),
    where: sql`true`,
    owners: isIndexed(ends.from, link.from.columns) ? undefined : owners,
  };
  return { fanOut, row };
}

/** Merges consecutive fan-outs into one. */
export function merge(fanOuts: FanOut[]): FanOut {
  return fanOuts.reduce((first, next) => ({
    tie: first.tie,
    owners: first.owners,
    from: sql`${first.from}, ${next.from}`,
    where: sql`${first.where} and ${next.tie} and ${next.where}`,
  }));
}

export function rowsOf(fanOuts: FanOut[]): SQL {
  const { from, tie, where } = merge(fanOuts);
  return sql`from ${from} where ${tie} and ${where}`;
}

/**
 * An aggregate over one owner's rows; it may be null if there are none. Without an index, PostgreSQL would scan the
 * table again for each owner. So it is scanned once, into a JSON object of every owner's result, which a statement
 * builds only once and can look up wherever a value may stand.
 */
export function aggregateOver(fanOut: FanOut, aggregate: SQL, type: string): SQL {
  const { from, where, owners } = fanOut;
  if (!owners) return sql`(select ${aggregate} ${rowsOf([fanOut])})`;
  const groups = sql`select row(${owners.key})::text, ${aggregate}::text
    from ${from}, ${owners.from} where ${owners.tie} and ${where} group by ${owners.key}`;
  const results = sql`(select jsonb_object_agg(owner, result) from (${groups}) results (owner, result))`;
  return sql`(${results} ->> row(${owners.wantedKey})::text)::${sql.raw(type)}`;
}

export function countOver(fanOut: FanOut): SQL {
  return sql`coalesce(${aggregateOver(fanOut, sql`count(*)`, 'bigint')}, 0)`;
}
