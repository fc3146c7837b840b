import type { DataLink, DataRow, DataTable, DataValues } from '@contract/data';
import type { OpenSource } from '../source';

/** A link as it is followed from one of its ends. */
export interface Relation {
  id: string;
  link: DataLink;
  /** Towards the rows that point here. */
  isBackward: boolean;
  target: DataTable;
}

export function relationsOf({ tables, links }: OpenSource, table: DataTable): Relation[] {
  function follow(link: DataLink, isBackward: boolean): Relation[] {
    const [near, far] = isBackward ? [link.to, link.from] : [link.from, link.to];
    const target = near.table === table.id && tables.find(({ id }) => id === far.table);
    return target ? [{ id: `${isBackward ? '<' : '>'}${link.id}`, link, isBackward, target }] : [];
  }
  const relations = links.flatMap((link) => [...follow(link, false), ...follow(link, true)]);
  return relations.sort((a, b) => nameOf(a).localeCompare(nameOf(b)));
}

/** The values that the rows at the other end have. A null leads nowhere, and a cut value can't be matched. */
export function matchOf({ link, isBackward }: Relation, { values, cut }: DataRow): DataValues | undefined {
  const [near, far] = isBackward ? [link.to, link.from] : [link.from, link.to];
  if (near.columns.some((name) => values[name] === null || Object.hasOwn(cut, name))) return undefined;
  return Object.fromEntries(near.columns.map((name, index) => [far.columns[index], values[name]]));
}

/** A key of several columns opens from its last one. */
export function startsAt({ link, isBackward }: Relation, column: string): boolean {
  return !isBackward && link.from.columns.at(-1) === column;
}

export function nameOf({ link, isBackward, target }: Relation): string {
  const columns = link.from.columns.join(', ');
  return isBackward ? `${target.id}.${columns}` : `${columns} → ${target.id}`;
}
