import { type ImportField, type ImportKind, importFields } from '../../../../contract/choices';
import type { ImportLayout } from '../../../../contract/imports';
import { type Message, msg } from '../../../../locales/message';
import { isDate } from './dates';
import { meaningOf } from './headers';
import { memoize } from './memoize';
import { followsContact } from './qualifiers';
import { whichOfTwoColumns, whichStatusColumn } from './questions';
import { noSuchColumn } from './refusals';
import { headRows, type SheetRow } from './sheet';
import { statusReader } from './statuses';
import type { Question, ReaderOptions } from './types';
import { gradeOf, isHonorific } from './values';

export type Columns = ImportLayout['columns'];

interface Candidate {
  column: number;
  rank: number;
}

interface Choice {
  column?: number;
  question?: Question;
}

/** A time of day, a weekday or a week's number. */
const partOfDate = /^\d{1,2}(?::\d\d|$)|^\D+$|^w(?:eek)? ?\d/i;

/** Other systems use these titles for other things: a grade of P6, a title of Ms, or a start at 09:00. */
function valuesFit(field: ImportField, column: number, title: string, rows: SheetRow[]): boolean {
  if (field === 'grade') {
    const fits = memoize((text) => !text || text === title || gradeOf(text) !== undefined);
    return rows.every(({ cells }) => fits(cells[column] ?? ''));
  }
  const examples = rows.slice(0, headRows).flatMap(({ cells }) => cells[column] || []);
  if (examples.length === 0) return true;
  if (field === 'title') return examples.filter(isHonorific).length < examples.length / 2;
  if (field === 'date') return !examples.every((text) => partOfDate.test(text)) || examples.some(isDate);
  return field !== 'endDate' || examples.some(isDate);
}

/** A column with values comes before an empty one, and a clock duration before a decimal, which is rounded. */
function bestFirst(field: ImportField, candidates: Candidate[], rows: SheetRow[]): Candidate[] {
  if (candidates.length < 2) return candidates;
  return candidates
    .map(({ column, rank }) => {
      const example = rows.find(({ cells }) => cells[column])?.cells[column];
      const isClock = field === 'duration' && /[:：]/.test(example ?? '');
      return { column, rank: rank + (example ? 0 : 2000) + (isClock ? 0 : 1000) };
    })
    .sort((a, b) => a.rank - b.rank);
}

/** "Name" beside "Surname" is only the other half, unless it holds the surname too. */
function settleNames(columns: Columns, rows: SheetRow[]): Columns {
  const { name, firstName, lastName, ...others } = columns;
  const half = firstName ?? lastName;
  if (name === undefined || half === undefined) return columns;
  const both = rows.filter(({ cells }) => cells[name] && cells[half]);
  const isWhole = both.length === 0 || both.some(({ cells }) => cells[name]?.includes(cells[half] ?? ''));
  const hasHalves = firstName !== undefined && lastName !== undefined;
  if (hasHalves) return isWhole ? { ...others, name } : { ...others, firstName, lastName };
  return isWhole ? { ...others, name } : { ...others, firstName: firstName ?? name, lastName: lastName ?? name };
}

function choose(field: ImportField, candidates: Candidate[], titles: string[], rows: SheetRow[]): Choice {
  const [best, next] = bestFirst(field, candidates, rows);
  if (!best || next?.rank !== best.rank) return { column: best?.column };
  const differ = rows.some(({ cells }) => (cells[best.column] ?? '') !== (cells[next.column] ?? ''));
  return { column: best.column, question: differ ? whichOfTwoColumns(titles[best.column] ?? '') : undefined };
}

/** A file may give the state of both the employment and the account. The column to read is one with every leaver. */
function chooseStatus(candidates: Candidate[], titles: string[], rows: SheetRow[]): Choice {
  if (candidates.length < 2) return { column: candidates[0]?.column };
  const rated = bestFirst('active', candidates, rows).map(({ column }) => {
    const read = memoize(statusReader(titles[column] ?? ''));
    const statusOf = ({ cells }: SheetRow): boolean | null => read(cells[column] ?? '');
    const leavers = rows.filter((row) => statusOf(row) === false);
    return { column, leavers, isKnown: rows.some((row) => statusOf(row) !== null) };
  });
  const everybody = new Set(rated.flatMap(({ leavers }) => leavers));
  const complete = rated.filter(({ leavers }) => leavers.length === everybody.size);
  const best = complete.find(({ isKnown }) => isKnown) ?? complete[0];
  if (best) return { column: best.column };
  return { column: rated[0]?.column, question: whichStatusColumn(rated.map(({ column }) => titles[column] ?? '')) };
}

export function detectColumns(
  kind: ImportKind,
  titles: string[],
  rows: SheetRow[],
  settled: Columns = {},
): { columns: Columns; question?: Question } {
  const meanings = titles.map((title, column) => {
    const meaning = meaningOf(kind, title);
    return meaning && followsContact(meaning.field, titles, column) ? undefined : meaning;
  });
  const columns: Columns = {};
  let question: Question | undefined;
  for (const field of importFields[kind].filter((name) => !(name in settled))) {
    const candidates = meanings.flatMap((meaning, column) =>
      meaning?.field === field &&
      !Object.values(settled).includes(column) &&
      valuesFit(field, column, titles[column] ?? '', rows)
        ? [{ column, rank: meaning.rank }]
        : [],
    );
    const choice =
      field === 'active' ? chooseStatus(candidates, titles, rows) : choose(field, candidates, titles, rows);
    if (choice.column !== undefined) columns[field] = choice.column;
    question ??= choice.question;
  }
  return { columns: { ...settleNames(columns, rows), ...settled }, question };
}

/** The command's choices. A field that is to have no column gets -1. */
export function namedColumns(names: ReaderOptions['column'] = {}, titles: string[], width: number): Columns {
  function columnOf(name: string): number {
    if (name === 'none') return -1;
    const column = titles.includes(name) ? titles.indexOf(name) : Number(name) - 1;
    if (Number.isInteger(column) && column >= 0 && column < width) return column;
    throw noSuchColumn(name);
  }
  return Object.fromEntries(Object.entries(names).map(([field, name]) => [field, columnOf(name)]));
}

/** Without the fields of the other kind, and columns that the file doesn't have. */
export function chosenColumns(kind: ImportKind, chosen: Columns, width: number): Columns {
  const fields: readonly string[] = importFields[kind];
  return Object.fromEntries(
    Object.entries(chosen).filter(([field, at]) => fields.includes(field) && at >= 0 && at < width),
  );
}

export const personFields = ['name', 'firstName', 'lastName', 'staffNumber', 'mobile', 'email'] as const;

export function missingColumns(kind: ImportKind, columns: Columns, hasDays: boolean): Message[] {
  const missing: Message[] = [];
  if (personFields.every((field) => columns[field] === undefined)) {
    missing.push(msg('importReader.missing.person'));
  }
  if (kind === 'people' || hasDays) return missing;
  if (columns.date === undefined) missing.push(msg('importReader.missing.date'));
  if (columns.duration === undefined) missing.push(msg('importReader.missing.hours'));
  return missing;
}
