import type { DataLink, DataTable } from '@contract/data';
import type { OpenSource } from '../source';

export type Scope = 'neighbours' | 'all';

export interface Graph {
  /** Those with a link, which the diagram shows. */
  tables: DataTable[];
  links: DataLink[];
  unlinked: DataTable[];
  /** Whether some were left out to stay within `graphLimits`. */
  isCut: boolean;
}

export interface Size {
  width: number;
  height: number;
}

/** Mermaid lays a diagram out in the page's own thread, and takes seconds for one of this size. */
export const graphLimits = { tables: 150, links: 300 } as const;

const mostForOverview = 30;

export function defaultScope({ tables }: OpenSource): Scope {
  return tables.filter(({ kind }) => kind !== 'partition').length > mostForOverview ? 'neighbours' : 'all';
}

/** Without partitions, which would only repeat their table. What is nearest to `current` is the last to be cut. */
export function graphOf(source: OpenSource, current: DataTable, scope: Scope): Graph {
  const isOwn = ({ from, to }: DataLink): boolean => from.table === current.id || to.table === current.id;
  const own = source.links.filter(isOwn);
  const near = new Set(own.flatMap(({ from, to }) => [from.table, to.table]));
  const others = source.tables.filter(({ id, kind }) => id !== current.id && kind !== 'partition');
  const wanted = [
    ...(current.kind === 'partition' && scope === 'all' ? [] : [current]),
    ...others.filter(({ id }) => near.has(id)),
    ...(scope === 'all' ? others.filter(({ id }) => !near.has(id)) : []),
  ];
  const tables = wanted.slice(0, graphLimits.tables);
  const ids = new Set(tables.map(({ id }) => id));
  const links = [...own, ...source.links.filter((link) => !isOwn(link))].filter(
    ({ from, to }) => ids.has(from.table) && ids.has(to.table),
  );
  const isCut = wanted.length > tables.length || links.length > graphLimits.links;
  const shown = links.slice(0, graphLimits.links);
  const linked = new Set(shown.flatMap(({ from, to }) => [from.table, to.table]));
  return {
    tables: tables.filter(({ id }) => linked.has(id)),
    links: shown,
    unlinked: tables.filter(({ id }) => !linked.has(id)),
    isCut,
  };
}

function slot(name: string, { width, height }: Size): string {
  return `"<span class='${name}' style='display:block;width:${width}px;height:${height}px'>.</span>"`;
}

/**
 * The diagram in Mermaid's language, with an empty slot of the right size for each label. The page fills the slots
 * afterwards, so no name is ever read as Mermaid, Markdown, TeX or HTML.
 */
export function definitionOf(
  { tables, links }: Graph,
  sizes: { table(table: DataTable): Size; link(link: DataLink): Size },
): string {
  const nodes = new Map(tables.map(({ id }, index) => [id, `t${index}`]));
  return [
    'flowchart LR',
    ...tables.map((table, index) => `t${index}[${slot(`table-${index}`, sizes.table(table))}]`),
    ...links.map(
      (link, index) =>
        `${nodes.get(link.from.table)} -->|${slot(`link-${index}`, sizes.link(link))}| ${nodes.get(link.to.table)}`,
    ),
  ].join('\n');
}
