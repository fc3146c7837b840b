import type { DataColumn, DataTable } from '@contract/data';
import type { OpenSource } from '../source';
import { contextOf, type Expected } from './context';
import { followPath, type Suggestion } from './paths';

export interface Completion {
  /** The part of the query that a suggestion replaces. */
  start: number;
  end: number;
  suggestions: Suggestion[];
}

const steps = ['SORT(', 'DISTINCT(', 'LIMIT('];
const equality = ['==', '!=', 'IN {'];
const ordering = ['<', '<=', '>', '>=', 'BETWEEN {'];
const searching = ['CONTAINS', 'CONTAINS[c]', 'BEGINSWITH', 'ENDSWITH', 'LIKE', '==[c]'];

function operatorsFor(column: DataColumn | undefined): string[] {
  if (column?.category === 'boolean' || column?.category === 'uuid') return equality;
  if (column?.category === 'text' || column?.category === 'enum') return [...equality, ...searching, ...ordering];
  return [...equality, ...ordering, ...(column ? [] : searching)];
}

function constantsFor(column: DataColumn | undefined): string[] {
  return [
    ...(column?.labels.map((label) => `'${label.replace(/['\\]/g, '\\$&')}'`) ?? []),
    ...(column?.category === 'boolean' ? ['true', 'false'] : []),
    ...(column?.category === 'uuid' ? ['uuid('] : []),
    'NULL',
  ];
}

function offersFor(expects: Expected, subject: DataColumn | undefined, paths: Suggestion[]): (string | Suggestion)[] {
  const offers: Record<Expected, (string | Suggestion)[]> = {
    subject: [...paths, 'NOT', 'ANY', 'ALL', 'NONE', 'TRUEPREDICATE', 'FALSEPREDICATE', ...steps],
    operator: operatorsFor(subject),
    value: [...constantsFor(subject), ...paths],
    item: constantsFor(subject),
    junction: ['AND', 'OR', ...steps],
    step: steps,
    key: paths,
    order: ['ASC', 'DESC'],
    nothing: [],
  };
  return offers[expects];
}

/** Those that begin with what is typed come before those that only contain it. */
function matching(suggestions: Suggestion[], typed: string): Suggestion[] {
  const bare = (text: string): string => text.toLowerCase().replace(/[`']/g, '');
  const found = suggestions.filter(({ text }) => bare(text).includes(bare(typed)));
  const begins = ({ text }: Suggestion): number => Number(bare(text).startsWith(bare(typed)));
  return found.sort((a, b) => begins(b) - begins(a));
}

export function complete(source: OpenSource, table: DataTable, query: string, caret: number): Completion {
  const { expects, subject, word } = contextOf(query.slice(0, caret));
  const { typed, suggestions: paths } = followPath(source, table, word);
  const isInsidePath = typed !== word && ['subject', 'value', 'key'].includes(expects);
  const offers = isInsidePath ? paths : offersFor(expects, followPath(source, table, subject).column, paths);
  const suggestions = offers.map((offer) => (typeof offer === 'string' ? { text: offer } : offer));
  const restOfWord = typed ? (/^[\p{L}\p{M}\p{N}_$]*/u.exec(query.slice(caret))?.[0] ?? '') : '';
  return { start: caret - typed.length, end: caret + restOfWord.length, suggestions: matching(suggestions, typed) };
}

/** The query with a suggestion in it, and where the caret goes. */
export function accept(
  query: string,
  { start, end }: Completion,
  { text }: Suggestion,
): [query: string, caret: number] {
  const [before, after] = [query.slice(0, start), query.slice(end)];
  const goesOn = /[.({]$/.test(text);
  if (goesOn) return [before + text + after.replace(/^[.({]/, ''), start + text.length];
  const space = /^[\s.,)}]/.test(after) ? '' : ' ';
  return [before + text + space + after, start + text.length + space.length];
}
