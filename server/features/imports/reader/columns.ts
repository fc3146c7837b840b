import { type ImportField, type ImportKind, importFields } from '../../../../contract/choices';
import type { ImportLayout } from '../../../../contract/imports';
import type { Localized } from '../../../../contract/language';
import { meaningOf } from './headers';
import { type Question, whichOfTwoColumns } from './questions';
import { remembering } from './remembering';
import type { SheetRow } from './sheet';
import { gradeOf, statusOf } from './values';

export type Columns = ImportLayout['columns'];

interface Candidate {
  column: number;
  rank: number;
}

/** Other systems use these titles for other things, such as a grade of P6. */
const mustFit: Partial<Record<ImportField, (text: string) => unknown>> = { grade: gradeOf, active: statusOf };

function valuesFit(field: ImportField, column: number, title: string, rows: SheetRow[]): boolean {
  const read = mustFit[field];
  if (!read) return true;
  const fits = remembering((text) => !text || text === title || read(text) !== undefined);
  return rows.every(({ cells }) => fits(cells[column] ?? ''));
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

export function detectColumns(
  kind: ImportKind,
  titles: string[],
  rows: SheetRow[],
): { columns: Columns; question?: Question } {
  const meanings = titles.map((title) => meaningOf(kind, title));
  const columns: Columns = {};
  let question: Question | undefined;
  for (const field of importFields[kind]) {
    const candidates = meanings.flatMap((meaning, column) =>
      meaning?.field === field && valuesFit(field, column, titles[column] ?? '', rows)
        ? [{ column, rank: meaning.rank }]
        : [],
    );
    const [best, next] = bestFirst(field, candidates, rows);
    if (!best) continue;
    columns[field] = best.column;
    if (
      next?.rank === best.rank &&
      rows.some(({ cells }) => (cells[best.column] ?? '') !== (cells[next.column] ?? ''))
    ) {
      question ??= whichOfTwoColumns(titles[best.column] ?? '');
    }
  }
  return { columns: settleNames(columns, rows), question };
}

/** Without the fields of the other kind, and columns that the file doesn't have. */
export function chosenColumns(kind: ImportKind, chosen: Columns, width: number): Columns {
  const fields: readonly string[] = importFields[kind];
  return Object.fromEntries(Object.entries(chosen).filter(([field, at]) => fields.includes(field) && at < width));
}

export const personFields = ['name', 'firstName', 'lastName', 'staffNumber', 'mobile', 'email'] as const;

export function missingColumns(kind: ImportKind, columns: Columns): Localized[] {
  const missing: Localized[] = [];
  if (personFields.every((field) => columns[field] === undefined)) {
    missing.push({ 'en-US': 'name, staff number, mobile or email', 'zh-CN': '姓名、工号、手机号或邮箱' });
  }
  if (kind === 'hours' && columns.date === undefined) missing.push({ 'en-US': 'date', 'zh-CN': '日期' });
  if (kind === 'hours' && columns.duration === undefined) missing.push({ 'en-US': 'hours', 'zh-CN': '工时' });
  return missing;
}
