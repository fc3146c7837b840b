import { sql } from 'drizzle-orm';
import { msg } from '../../../../locales/message';
import { type Aliases, aggregateOver, countOver, elementFanOut, type FanOut } from './fan-outs';
import { faultAt, misplaced, syntaxFaults } from './faults';
import { elementsOf, holdsJson, narrow, sizeOf, termOfJson, valueAtIndex, valueAtKey } from './json';
import { findUnstorable } from './parse';
import type { Segment } from './syntax';
import { type Resolved, type Term, textOfTerm } from './terms';

export const counters = ['count', 'size'];
export const aggregates = ['sum', 'avg', 'min', 'max'];

export function isKeyword(segment: Segment | undefined, names: string[]): boolean {
  return segment?.kind === 'keyword' && names.includes(segment.name);
}

/** Counts the innermost list. Those around it remain lists. */
export function count(fanOuts: FanOut[], at: Term['at']): Resolved {
  return { fanOuts: fanOuts.slice(0, -1), term: { family: 'number', sql: countOver(fanOuts.at(-1) as FanOut), at } };
}

function resultType(name: string, { column }: Term): string {
  if (column?.category === 'float') return name === 'avg' ? 'double precision' : column.baseType;
  return column && ['min', 'max'].includes(name) ? column.baseType : 'numeric';
}

/** Sums up the innermost list, as `count` does. */
export function aggregate({ term: element, fanOuts }: Resolved, keyword: Segment): Resolved {
  const { name } = keyword;
  const isExtreme = name === 'min' || name === 'max';
  const [term, fanOut] = [narrow(element, 'number'), fanOuts.at(-1)];
  if (!fanOut) throw misplaced(keyword);
  if (term.family !== 'number' && !(isExtreme && term.family === 'date')) {
    const column = term.column?.name ?? '';
    throw faultAt(keyword.at, msg('query.badAggregate', { name, column }));
  }
  const value = aggregateOver(fanOut, sql`${sql.raw(name)}(${term.sql})`, resultType(name, term));
  const result = name === 'sum' ? sql`coalesce(${value}, 0)` : value;
  return {
    fanOuts: fanOuts.slice(0, -1),
    term: isExtreme ? { ...term, sql: result } : { family: 'number', sql: result, at: term.at },
  };
}

function isLength({ kind, name }: Segment): boolean {
  return kind === 'name' && name.toLowerCase() === 'length';
}

function stepIntoJson({ term, fanOuts }: Resolved, next: Segment, isLast: boolean, aliases: Aliases): Resolved {
  const json = sql`${term.sql}::jsonb`;
  if (isKeyword(next, counters)) return { fanOuts, term: { family: 'number', sql: sizeOf(json), at: term.at } };
  if (next.kind === 'keyword') throw misplaced(next);
  if (next.kind === 'index') return { fanOuts, term: termOfJson(valueAtIndex(json, Number(next.name)), term) };
  if (next.kind === 'each') {
    const { fanOut, element } = elementFanOut(elementsOf(json), aliases);
    return { fanOuts: [...fanOuts, fanOut], term: termOfJson(element, term) };
  }

  if (findUnstorable(next.name) >= 0) throw faultAt(next.at, syntaxFaults.badCharacter);
  const value = valueAtKey(json, next.name);
  if (!isLast || !isLength(next)) return { fanOuts, term: termOfJson(value, term) };
  const length = sql`to_jsonb(length(${textOfTerm(narrow(term, 'text'))}))`;
  return { fanOuts, term: termOfJson(sql`coalesce(${value}, ${length})`, term) };
}

/** What may follow a column: a way into its JSON, a length, a count or an aggregate. */
export function finish(resolved: Resolved, [next, ...rest]: Segment[], aliases: Aliases): Resolved {
  if (!next) return resolved;
  const { term, fanOuts, array } = resolved;
  const { at } = term;
  const goOn = (result: Resolved): Resolved => finish(result, rest, aliases);
  if (array && isKeyword(next, counters)) return goOn(count(fanOuts, at));
  if (array && ['index', 'each'].includes(next.kind)) throw misplaced(next);
  if (isKeyword(next, aggregates)) return goOn(aggregate(resolved, next));
  if (holdsJson(term)) {
    const isLast = rest.every(({ kind }) => kind === 'keyword');
    return goOn(stepIntoJson(resolved, next, isLast, aliases));
  }

  if (!(isKeyword(next, counters) || isLength(next)) || !['text', 'binary'].includes(term.family))
    throw misplaced(next);
  const length = sql`length(${term.family === 'text' ? textOfTerm(term) : term.sql})`;
  return goOn({ fanOuts, term: { family: 'number', sql: length, at } });
}
