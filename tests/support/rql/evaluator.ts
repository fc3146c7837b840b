import { isDeepStrictEqual } from 'node:util';
import { type Json, type links, one, type Row, type TableName, type Value, type World } from './world';

// What a query means, said as plainly as can be. It shares nothing with the server's compiler.

export type Aggregate = '@count' | '@size' | '@sum' | '@avg' | '@min' | '@max';
export type Quantifier = 'ANY' | 'ALL' | 'NONE';

export type Hop =
  | { type: 'link' | 'backlink'; link: (typeof links)[number] }
  | { type: 'column' | 'elements' | 'key'; name: string }
  | { type: 'index'; index: number }
  | { type: 'length' | 'each' | 'size' };

export interface Path {
  hops: Hop[];
  aggregate?: Aggregate;
  quantifier?: Quantifier;
}

export interface Subquery {
  list: Hop[];
  where: Predicate;
}

export type Operand = Path | Subquery | { constant: Value };

export type Predicate =
  | { type: 'always'; holds: boolean }
  | { type: 'not'; part: Predicate }
  | { type: 'and' | 'or'; parts: Predicate[] }
  | { type: 'compare'; left: Operand; operator: string; right: Operand; anyCase: boolean }
  | { type: 'in' | 'between'; left: Operand; values: Value[]; anyCase: boolean };

export type Step =
  | { type: 'sort'; keys: { path: Path; isDescending: boolean }[] }
  | { type: 'distinct'; paths: Path[] }
  | { type: 'limit'; count: number };

export interface Query {
  table: TableName;
  predicate: Predicate;
  steps: Step[];
}

type Item = Json;

export function opensList({ type }: Hop) {
  return type === 'backlink' || type === 'elements' || type === 'each';
}

function isObject(item: Item): item is Row {
  return item !== null && typeof item === 'object' && !Array.isArray(item);
}

function follow(world: World, item: Item, hop: Hop): Item[] {
  if (hop.type === 'size') return [BigInt(item && typeof item === 'object' ? Object.keys(item).length : 0) * one];
  if (item === null) return opensList(hop) ? [] : [null];
  const row = item as Row;
  switch (hop.type) {
    case 'link':
      return [world[hop.link.to].find(({ id }) => id === row[hop.link.column]) ?? null];
    case 'backlink':
      return world[hop.link.from].filter((other) => other[hop.link.column] === row.id);
    case 'column':
      return [row[hop.name] as Value];
    case 'elements':
      return (row[hop.name] as Value[] | null) ?? [];
    case 'key':
      return [isObject(item) ? (item[hop.name] ?? null) : null];
    case 'index':
      return [Array.isArray(item) ? (item[hop.index] ?? null) : null];
    case 'each':
      return Array.isArray(item) ? item : [];
    case 'length':
      if (typeof item === 'string') return [BigInt([...item].length) * one];
      return follow(world, item, { type: 'key', name: 'length' });
  }
}

function walk(world: World, start: Item, hops: Hop[]) {
  return hops.reduce((items, hop) => items.flatMap((item) => follow(world, item, hop)), [start]);
}

function order(a: Value, b: Value): number {
  if (a === b) return 0;
  return a === null || (b !== null && a < b) ? -1 : 1;
}

function aggregateOf(name: Aggregate, items: Item[]): Value {
  if (name === '@count' || name === '@size') return BigInt(items.length) * one;
  const values = (items as Value[]).filter((value) => typeof value === 'bigint').sort(order);
  if (name === '@min' || name === '@max') return values.at(name === '@min' ? 0 : -1) ?? null;
  const sum = (values as bigint[]).reduce((total, value) => total + value, 0n);
  if (name === '@sum') return sum;
  return values.length > 0 ? sum / BigInt(values.length) : null;
}

/** One value, unless the path goes through a list. */
function valuesOf(world: World, row: Row, operand: Operand): Value[] {
  if ('constant' in operand) return [operand.constant];
  if ('list' in operand) {
    const matches = walk(world, row, operand.list).filter((other) => holds(world, other as Row, operand.where));
    return [aggregateOf('@count', matches)];
  }
  const { hops, aggregate } = operand;
  if (!aggregate) return walk(world, row, hops) as Value[];
  const innermost = hops.findLastIndex(opensList);
  return walk(world, row, hops.slice(0, innermost)).map((owner) =>
    aggregateOf(aggregate, walk(world, owner, hops.slice(innermost))),
  );
}

function isLike(text: string, pattern: string) {
  const source = [...pattern].map(
    (sign) => ({ '*': '.*', '?': '.' })[sign] ?? `\\u{${sign.codePointAt(0)?.toString(16)}}`,
  );
  return RegExp(`^${source.join('')}$`, 'su').test(text);
}

const textOperators: Record<string, (a: string, b: string) => boolean> = {
  BEGINSWITH: (a, b) => a.startsWith(b),
  ENDSWITH: (a, b) => a.endsWith(b),
  CONTAINS: (a, b) => a.includes(b),
  LIKE: isLike,
};

function compare(left: Value, operator: string, right: Value, anyCase = false): boolean {
  const [a, b] = [left, right].map((value) => (anyCase && typeof value === 'string' ? value.toLowerCase() : value));
  if (operator === '==' || operator === '=') return isDeepStrictEqual(a, b);
  if (operator === '!=' || operator === '<>') return !isDeepStrictEqual(a, b);
  if (typeof a !== typeof b || !['bigint', 'string'].includes(typeof a)) return false;
  if (operator in textOperators) return typeof a === 'string' && textOperators[operator](a, b as string);
  return operator.includes('<=>'[order(a, b) + 1]);
}

function holds(world: World, row: Row, predicate: Predicate): boolean {
  function quantify(operand: Operand, test: (value: Value) => boolean) {
    const values = valuesOf(world, row, operand);
    const { quantifier = 'ANY' } = operand as Path;
    return quantifier === 'ALL' ? values.every(test) : values.some(test) === (quantifier === 'ANY');
  }

  switch (predicate.type) {
    case 'always':
      return predicate.holds;
    case 'not':
      return !holds(world, row, predicate.part);
    case 'and':
      return predicate.parts.every((part) => holds(world, row, part));
    case 'or':
      return predicate.parts.some((part) => holds(world, row, part));
    case 'compare': {
      const { left, operator, right, anyCase } = predicate;
      return quantify(left, (a) => quantify(right, (b) => compare(a, operator, b, anyCase)));
    }
    case 'in':
      return quantify(predicate.left, (a) => predicate.values.some((b) => compare(a, '==', b, predicate.anyCase)));
    case 'between': {
      const [low, high] = predicate.values;
      return quantify(predicate.left, (a) => compare(a, '>=', low) && compare(a, '<=', high));
    }
  }
}

function applyStep(world: World, rows: Row[], step: Step): Row[] {
  const orderBy = (path: Path, a: Row, b: Row) => order(valuesOf(world, a, path)[0], valuesOf(world, b, path)[0]);
  switch (step.type) {
    case 'limit':
      return rows.slice(0, step.count);
    case 'sort':
      return rows.toSorted(
        (a, b) => step.keys.map((key) => orderBy(key.path, a, b) * (key.isDescending ? -1 : 1)).find(Boolean) ?? 0,
      );
    case 'distinct':
      return rows.filter((row) => row === rows.find((other) => step.paths.every((path) => !orderBy(path, row, other))));
  }
}

/** The ids of the rows that the query gives, in order. */
export function evaluate(world: World, { table, predicate, steps }: Query): number[] {
  const matches = world[table].filter((row) => holds(world, row, predicate));
  return steps
    .reduce((rows, step) => applyStep(world, rows, step), matches)
    .map(({ id }) => Number((id as bigint) / one));
}
