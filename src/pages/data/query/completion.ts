import type { DataColumn, DataTable } from '@contract/data';
import type { OpenSource } from '../source';
import { type Context, contextOf, type Expected } from './context';
import { followPath, type Suggestion } from './paths';
import { quoteText } from './spelling';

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
    ...(column?.labels.map(quoteText) ?? []),
    ...(column?.category === 'boolean' ? ['true', 'false'] : []),
    ...(column?.category === 'uuid' ? ['uuid('] : []),
    'NULL',
  ];
}

function offersFor(
  { expects, scopes }: Context,
  subject: DataColumn | undefined,
  paths: Suggestion[],
): (string | Suggestion)[] {
  const variable = scopes.slice(-1).map((scope) => `${scope.variable}.`);
  const stepsHere = scopes.length > 0 ? [] : steps;
  const offers: Record<Expected, (string | Suggestion)[]> = {
    subject: [
      ...variable,
      ...paths,
      'NOT',
      'ANY',
      'ALL',
      'NONE',
      'SUBQUERY(',
      'TRUEPREDICATE',
      'FALSEPREDICATE',
      ...stepsHere,
    ],
    operator: operatorsFor(subject),
    value: [...constantsFor(subject), ...variable, ...paths],
    item: constantsFor(subject),
    junction: ['AND', 'OR', ...stepsHere],
    step: steps,
    key: paths,
    order: ['ASC', 'DESC'],
    nothing: [],
    list: paths,
    variable: [],
    size: ['.@count'],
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

/** Only links lead to a SUBQUERY's list, and it ends at one that points here. */
function asListStep(step: Suggestion): Suggestion[] {
  if (step.text.startsWith('@links.')) return [{ ...step, text: `${step.text.slice(0, -1)},` }];
  return step.text.endsWith('.') ? [step] : [];
}

export function complete(source: OpenSource, table: DataTable, query: string, caret: number): Completion {
  const context = contextOf(query.slice(0, caret));
  const { expects, subject, word, scopes } = context;
  // A SUBQUERY's own list still starts outside it.
  const entered = expects === 'list' ? scopes.slice(0, -1) : scopes;
  const scope = entered.reduce((outer, { list }) => followPath(source, outer, `${list}.`).table ?? outer, table);
  const { typed, suggestions: found } = followPath(source, scope, word);
  const paths = expects === 'list' ? found.flatMap(asListStep) : found;
  const isInsidePath = typed !== word && ['subject', 'value', 'key'].includes(expects);
  const offers = isInsidePath ? paths : offersFor(context, followPath(source, scope, subject).column, paths);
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
