import { type SQL, sql } from 'drizzle-orm';
import type { Consequences, DataLink } from '../../../../contract/data';
import { dataLimits } from '../../../../contract/limits';
import type { Db } from '../../../platform/database/open';
import { type Catalogue, endsOf, joinOf, relationOf, rowAt, type Table } from '../catalogue';
import { hasKey } from '../reading/rows';
import { rowGone } from '../refusals';

/** A row's physical location. It identifies any row, even one without a key, until the transaction ends. */
type Address = { relation: string; place: string };

function nameOf({ relation, place }: Address): string {
  return relation + place;
}

async function findAddresses(db: Db, table: Table, where: SQL): Promise<Address[]> {
  const { rows } = await db.execute<Address>(sql`
    select r.tableoid::text as relation, r.ctid::text as place from ${relationOf(table)} r
    where ${where} limit ${dataLimits.cascadeRows + 1}`);
  return rows;
}

function findReferrers(db: Db, catalogue: Catalogue, link: DataLink, targets: Address[]): Promise<Address[]> {
  const { from, to } = endsOf(catalogue, link);
  const isTarget = sql`target.ctid = any(${sql.param(targets.map(({ place }) => place))}::tid[])
    and target.tableoid::text || target.ctid::text = any(${sql.param(targets.map(nameOf))}::text[])`;
  const join = joinOf(catalogue, link, rowAt('r'), rowAt('target'));
  return findAddresses(db, from, sql`exists (select from ${relationOf(to)} target where ${isTarget} and ${join})`);
}

/** Follows the cascades from one row, as PostgreSQL would, without deleting anything. */
export async function findConsequences(db: Db, catalogue: Catalogue, table: Table, key: string): Promise<Consequences> {
  if (!table.hasSystemColumns) return { effects: [], isComplete: false };
  const start = await findAddresses(db, table, hasKey(table, key));
  if (start.length === 0) throw rowGone();
  const going = new Set(start.map(nameOf));
  const touched = new Map<DataLink, string[]>();
  let isComplete = true;

  const waves = [{ table, rows: start }];
  for (const wave of waves) {
    const { root } = wave.table;
    if (catalogue.hiddenLinkTargets.has(root)) isComplete = false;
    // An implied link would name the rows of its partitions' links a second time.
    for (const link of catalogue.links.filter((one) => !one.isImplied && endsOf(catalogue, one).to.root === root)) {
      const { from } = endsOf(catalogue, link);
      const found = from.hasSystemColumns ? await findReferrers(db, catalogue, link, wave.rows) : [];
      const rows = found.filter((address) => !going.has(nameOf(address)));
      touched.set(link, [...(touched.get(link) ?? []), ...rows.map(nameOf)]);
      if (link.onDelete === 'delete') for (const address of rows) going.add(nameOf(address));

      const isTooMany = Math.max(going.size, found.length) > dataLimits.cascadeRows;
      if (isTooMany || !from.hasSystemColumns) isComplete = false;
      else if (link.onDelete === 'delete' && rows.length > 0) waves.push({ table: from, rows });
    }
  }

  // A row that is deleted anyway is neither set to null nor blocks the deletion.
  const effects = [...touched].map(([link, names]) => ({
    link,
    rows: new Set(names.filter((name) => link.onDelete === 'delete' || !going.has(name))).size,
  }));
  return { effects: effects.filter(({ rows }) => rows > 0), isComplete };
}
