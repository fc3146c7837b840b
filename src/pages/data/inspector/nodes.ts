import type { DataColumn, DataValues } from '@contract/data';
import { LosslessNumber, parse, stringify } from 'lossless-json';
import { matchOf, nameOf, type Relation, relationsOf, startsAt } from '../grid/relations';
import { cutLength, rowLabel, shorten, textOf } from '../row/names';
import { findRows } from '../row/requests';
import type { OpenSource, RowAt } from '../source';

/** A line of the inspector's tree. */
export interface TreeNode {
  /** Unique among its siblings. */
  id: string;
  label: string;
  /** A `more` node stands for the rest of a long list, and gives way to it. */
  kind: 'null' | 'string' | 'literal' | 'group' | 'row' | 'more';
  preview: string;
  note?: string;
  /** The value in full, to read and to copy. */
  text?(): string;
  /** The row that it is, or with `column` that it is a property of. */
  at?: RowAt;
  column?: string;
  children?(): TreeNode[];
  load?(): Promise<TreeNode[]>;
  startsOpen?: boolean;
}

type ValuePart = Pick<TreeNode, 'kind' | 'preview' | 'text' | 'children'>;

const previewLength = 200;
const entriesAtOnce = 100;
const rowsAtOnce = 20;
const more = { id: 'more', label: '', kind: 'more', preview: '' } as const;

function entryNodes(entries: [string, unknown][], start = 0): TreeNode[] {
  const end = start + entriesAtOnce;
  const nodes = entries.slice(start, end).map(([label, value]) => ({ id: `.${label}`, label, ...describe(value) }));
  return end < entries.length ? [...nodes, { ...more, children: () => entryNodes(entries, end) }] : nodes;
}

function literal(text: string): ValuePart {
  return { kind: 'literal', preview: shorten(text, previewLength), text: () => text };
}

function describe(value: unknown): ValuePart {
  if (value === null) return { kind: 'null', preview: 'null' };
  if (typeof value === 'string') {
    return { kind: 'string', preview: JSON.stringify(shorten(value, previewLength)), text: () => value };
  }
  if (typeof value !== 'object' || value instanceof LosslessNumber) return literal(String(value));
  const entries = Object.entries(value);
  return {
    kind: 'group',
    preview: shorten(stringify(value) ?? '', previewLength),
    text: () => stringify(value, undefined, 2) ?? '',
    children: entries.length > 0 ? () => entryNodes(entries) : undefined,
  };
}

function describeJson(text: string): ValuePart {
  try {
    const value = parse(text);
    return value === null ? literal('null') : describe(value);
  } catch {
    // It is cut, or has a key twice, which `json` allows.
    return literal(text);
  }
}

function describeColumn({ name, category, isArray }: DataColumn, { row }: RowAt): ValuePart {
  const value = row.values[name] ?? null;
  if (value === null) return { kind: 'null', preview: 'NULL' };
  if (Array.isArray(value) || (category === 'text' && !isArray)) return describe(value);
  const isWhole = cutLength(row, name) === undefined;
  return category === 'json' && isWhole ? describeJson(textOf(value)) : literal(textOf(value));
}

async function loadRows(
  source: OpenSource,
  relation: Relation,
  match: DataValues,
  cursor?: string,
): Promise<TreeNode[]> {
  const { target: table, isBackward } = relation;
  const { items, nextCursor } = await findRows(source, table, { match, cursor, limit: rowsAtOnce });
  const nodes = items.map((row) => ({
    ...rowNode(source, { table, row }),
    id: relation.id + row.key,
    startsOpen: !isBackward,
  }));
  return nextCursor ? [...nodes, { ...more, load: () => loadRows(source, relation, match, nextCursor) }] : nodes;
}

function loaderOf(source: OpenSource, relations: Relation[], { row }: RowAt): TreeNode['load'] {
  const loads = relations.flatMap((relation) => {
    const match = matchOf(relation, row);
    return match ? [() => loadRows(source, relation, match)] : [];
  });
  return loads.length > 0 ? async () => (await Promise.all(loads.map((load) => load()))).flat() : undefined;
}

export function propertyNode(source: OpenSource, at: RowAt, column: DataColumn): TreeNode {
  const { name, type } = column;
  const links = relationsOf(source, at.table).filter((relation) => startsAt(relation, name));
  return {
    ...describeColumn(column, at),
    id: `.${name}`,
    label: name,
    note: links.length > 0 ? `→ ${links.map(({ target }) => target.id).join(', ')}` : type,
    at,
    column: name,
    load: loaderOf(source, links, at),
  };
}

/** A row's children are its properties, and then the rows that point at it. */
export function rowNode(source: OpenSource, at: RowAt): TreeNode {
  const { table, row } = at;

  function backlinkNodes(): TreeNode[] {
    const backlinks = relationsOf(source, table).filter(({ isBackward }) => isBackward);
    return backlinks.map((relation) => ({
      id: relation.id,
      label: `← ${nameOf(relation)}`,
      kind: 'group',
      preview: '',
      load: loaderOf(source, [relation], at),
    }));
  }

  function asJson(column: DataColumn): string {
    const value = row.values[column.name] ?? null;
    const isJson = column.category === 'json' && typeof value === 'string' && cutLength(row, column.name) === undefined;
    return `  ${JSON.stringify(column.name)}: ${isJson ? value : JSON.stringify(value)}`;
  }

  return {
    id: row.key,
    label: table.id,
    kind: 'row',
    preview: rowLabel(at),
    at,
    text: () => `{\n${table.columns.map(asJson).join(',\n')}\n}`,
    children: () => [...table.columns.map((column) => propertyNode(source, at, column)), ...backlinkNodes()],
  };
}
