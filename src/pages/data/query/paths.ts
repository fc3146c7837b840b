import type { DataColumn, DataLink, DataTable } from '@contract/data';
import { quoteName, shortLinkName } from '@contract/query-names';
import type { OpenSource } from '../source';

export interface Suggestion {
  /** What is put into the query. */
  text: string;
  /** A column's type, or where a link leads. */
  detail?: string;
}

/** Where a path has got to: at rows of a table, at a column, or, with a foreign key, at both. */
interface Stop {
  table?: DataTable;
  column?: DataColumn;
  /** It has passed from one to many. */
  isList?: boolean;
  /** The last step was the one from one to many. */
  canCount?: boolean;
}

interface Step extends Suggestion {
  spellings: string[];
  to: Stop;
}

export interface PathEnd {
  /** The part of the path that is still being typed. */
  typed: string;
  suggestions: Suggestion[];
  /** If the path names one. */
  column?: DataColumn;
  /** Whose rows the complete part leads to. */
  table?: DataTable;
}

function namesOf({ from }: DataLink): string[] {
  return from.columns.flatMap((column) => [shortLinkName(column), column]).map(quoteName);
}

function stepsInto({ tables, links }: OpenSource, table: DataTable, isList: boolean | undefined): Step[] {
  const tableOf = (id: string): DataTable | undefined => tables.find((one) => one.id === id);
  const outgoing = links.filter(({ from }) => from.table === table.id);

  const columns = table.columns.map((column): Step => {
    const text = quoteName(column.name);
    const link = outgoing.find(({ from }) => from.columns.includes(column.name));
    const { isArray } = column;
    const to = { column, table: link && tableOf(link.to.table), isList: isList || isArray, canCount: isArray };
    return { text, detail: column.type, spellings: [text], to };
  });
  const forward = outgoing.map((link): Step => {
    const spellings = namesOf(link);
    const to = { table: tableOf(link.to.table), isList };
    return { text: `${spellings[0]}.`, detail: `→ ${link.to.table}`, spellings, to };
  });
  const backward = links.flatMap((link): Step[] => {
    const origin = link.to.table === table.id && tableOf(link.from.table);
    if (!origin) return [];
    const names = origin.schema === table.schema ? [origin.name] : [origin.schema, origin.name];
    const spellings = namesOf(link).map((name) => ['@links', ...names.map(quoteName), name].join('.'));
    const to = { table: origin, isList: true, canCount: true };
    return [{ text: `${spellings[0]}.`, detail: `← ${origin.id}`, spellings, to }];
  });
  return [...columns, ...forward, ...backward];
}

function endingsAt({ column, isList, canCount }: Stop): Suggestion[] {
  const category = column?.category ?? '';
  const isNumber = ['integer', 'decimal', 'float'].includes(category);
  const isDate = ['date', 'timestamp', 'instant'].includes(category);
  return [
    ...(canCount || category === 'json' ? ['@count'] : []),
    ...(isList && isNumber ? ['@sum', '@avg'] : []),
    ...(isList && (isNumber || isDate) ? ['@min', '@max'] : []),
    ...(['text', 'binary'].includes(category) ? ['length'] : []),
  ].map((text) => ({ text }));
}

function follow(source: OpenSource, stop: Stop, path: string): PathEnd {
  const steps = stop.table ? stepsInto(source, stop.table, stop.isList) : [];
  const lowerPath = path.toLowerCase();
  for (const { spellings, to } of steps) {
    const passed = spellings.find((spelling) => lowerPath.startsWith(`${spelling.toLowerCase()}.`));
    if (passed) return follow(source, to, path.slice(passed.length + 1));
  }
  const named = steps.find(({ text }) => text.toLowerCase() === lowerPath);
  const suggestions = [...endingsAt(stop), ...steps.map(({ text, detail }) => ({ text, detail }))];
  return { typed: path, suggestions, column: named?.to.column, table: stop.table };
}

/** Follows a path for as far as it is complete, and says what could come next. `$x.` stands for the table itself. */
export function followPath(source: OpenSource, table: DataTable, path: string): PathEnd {
  return follow(source, { table }, path.replace(/^\$[^.]*\./, ''));
}
