import type { DataLink } from '../../../../contract/data';
import { quoteName, shortLinkName } from '../../../../contract/query-names';
import { joined, type Message, msg } from '../../../../locales/message';
import { type Catalogue, type Column, endsOf, type Table } from '../catalogue';
import { CatalogueMiss } from '../refusals';
import { faultAt, misplaced, spellingOf } from './faults';
import type { Segment } from './syntax';

/** Finds an item by its exact name, or else by a case-insensitive match if there is only one. */
function named<Item>(items: Item[], namesOf: (item: Item) => string[], name: string): Item | undefined {
  const exact = items.find((item) => namesOf(item).includes(name));
  const loose = items.filter((item) => namesOf(item).some((other) => other.toLowerCase() === name.toLowerCase()));
  return exact ?? (loose.length === 1 ? loose[0] : undefined);
}

function linkNamed(links: DataLink[], name: string): DataLink | undefined {
  const spellings = links.flatMap((link) =>
    link.from.columns.flatMap((column) => [column, shortLinkName(column)].map((spelling) => ({ spelling, link }))),
  );
  const spelling = named([...new Set(spellings.map((one) => one.spelling))], (one) => [one], name);
  return spellings.find((one) => one.spelling === spelling)?.link;
}

/** What a name stands for in a table: a column, a link, or both. */
export function findProperty(
  { links }: Catalogue,
  table: Table,
  segment: Segment,
): { column: Column; link: DataLink | undefined } {
  const { kind, name, at } = segment;
  const isKeyword = kind === 'keyword';
  if (!isKeyword && kind !== 'name') throw misplaced(segment);
  const own = links.filter(({ from }) => from.table === table.id);
  const link = isKeyword ? undefined : linkNamed(own, name);
  const linkColumns = table.columns.filter((column) => link?.from.columns.includes(column.name));
  const column = isKeyword
    ? undefined
    : (named(table.columns, (one) => [one.name], name) ?? named(linkColumns, (one) => [shortLinkName(one.name)], name));
  if (column) return { column, link };
  const written = spellingOf(segment);
  throw faultAt(at, msg('query.unknownColumn', { table: table.id, written }), CatalogueMiss);
}

const backlinksShown = 5;

/** Suggests valid backlinks: those from the table that the query named, or else any. */
function backlinkHint(catalogue: Catalogue, target: Table, incoming: DataLink[], names: string[]): Message | '' {
  const isNamed = (link: DataLink): boolean => names.includes(endsOf(catalogue, link).from.name.toLowerCase());
  const likely = incoming.some(isNamed) ? incoming.filter(isNamed) : incoming;
  const forms = likely.slice(0, backlinksShown).map((link) => {
    const { schema, name } = endsOf(catalogue, link).from;
    const parts = [...(schema === target.schema ? [] : [schema]), name, link.from.columns.at(-1) as string];
    return ['@links', ...parts.map(quoteName)].join('.');
  });
  if (forms.length === 0) return '';
  return msg('query.backlinkHint', { forms: joined(forms) });
}

/** Reads the `table.column` or `schema.table.column` after `@links`. Gives the link, and how many segments named it. */
export function findBacklink(
  catalogue: Catalogue,
  target: Table,
  keyword: Segment,
  segments: Segment[],
): { link: DataLink; length: number } {
  const { links, tables } = catalogue;
  const incoming = links.filter(({ to }) => to.table === target.id);
  // Of two tables with one name, that in the target's own schema is meant.
  const origins = [...tables.values()]
    .filter(({ id }) => incoming.some(({ from }) => from.table === id))
    .sort((a, b) => Number(b.schema === target.schema) - Number(a.schema === target.schema));

  for (const length of [3, 2]) {
    const names = segments.slice(0, length).map(({ name }) => name);
    if (names.length < length) continue;
    const column = names.pop() as string;
    const origin = named(origins, ({ schema, name }) => [length === 3 ? `${schema}.${name}` : name], names.join('.'));
    const link = linkNamed(
      incoming.filter(({ from }) => from.table === origin?.id),
      column,
    );
    if (link) return { link, length };
  }
  const at = { start: keyword.at.start, end: (segments[1] ?? segments[0] ?? keyword).at.end };
  const given = segments.slice(0, 2).filter(({ kind }) => kind === 'name');
  const written = given.map(({ name }) => name).join('.') || 'table.column';
  const hint = backlinkHint(
    catalogue,
    target,
    incoming,
    given.map(({ name }) => name.toLowerCase()),
  );
  throw faultAt(at, msg('query.unknownBacklink', { written, table: target.id, hint }), CatalogueMiss);
}
