import { type ImportField, type ImportKind, importFields } from '../../../../contract/choices';
import type { ImportLayout } from '../../../../contract/imports';
import { headerNames } from './header-names';
import { headRows, type SheetRow } from './sheet';

export interface Meaning {
  field: ImportField;
  /** The lower, the surer. */
  rank: number;
}

const longestTitle = 200;
const hints = /[([【][^)\]】]*[)\]】]?/g;
/** Added to the rank of a title that is known only in part. */
const partly = 100;

export function keyOf(title: string): string {
  return title
    .normalize('NFKC')
    .toLowerCase()
    .replace(/^#|[^\p{L}\p{N}#]/gu, '');
}

function meaningsOf(kind: ImportKind): Map<string, Meaning> {
  const names: Partial<Record<ImportField, string>> = headerNames[kind];
  return new Map(
    importFields[kind].flatMap((field) =>
      (names[field] ?? '').split(',').map((name, rank): [string, Meaning] => [keyOf(name), { field, rank }]),
    ),
  );
}

const meanings = { people: meaningsOf('people'), hours: meaningsOf('hours') };

export function meaningOf(kind: ImportKind, title: string): Meaning | undefined {
  if (!title || title.length > longestTitle) return undefined;
  const text = title.normalize('NFKC');
  // Harvest's "Employee?" holds Yes or No.
  if (text.endsWith('?')) return undefined;
  const find = (part: string): Meaning | undefined => meanings[kind].get(keyOf(part));
  const whole = find(text);
  if (whole) return whole;

  const bare = text.replace(hints, '');
  // 姓名 / Name: both languages must say the same.
  const chinese = find(bare.replace(/\P{Script=Han}/gu, ''));
  const english = find(bare.replace(/\p{Script=Han}/gu, ''));
  const part = find(bare) ?? (chinese?.field === english?.field ? chinese : undefined);
  // How long a day is, the file doesn't say.
  if (!part || (part.field === 'duration' && /\bdays?\b|天/i.test(text))) return undefined;
  return { field: part.field, rank: part.rank + partly };
}

/** How many fields these cells name. */
export function rateHeader(kind: ImportKind, cells: string[]): number {
  return new Set(cells.flatMap((cell) => meaningOf(kind, cell)?.field ?? [])).size;
}

/** The first row that names the most fields. If none names any, the first of the fullest. */
export function findHeader(kind: ImportKind, rows: SheetRow[]): SheetRow | undefined {
  const head = rows.slice(0, headRows);
  const named = head.map(({ cells }) => rateHeader(kind, cells));
  const ratings = named.some(Boolean) ? named : head.map(({ cells }) => cells.filter(Boolean).length);
  return head[ratings.indexOf(Math.max(...ratings))];
}

const sources: [ImportLayout['source'], string[]][] = [
  ['Clockify', ['startdate', 'durationh']],
  ['Clockify', ['startdate', 'durationdecimal']],
  ['Toggl Track', ['startdate', 'starttime', 'duration', 'email', 'tags']],
  ['Harvest', ['date', 'client', 'hours', 'firstname', 'lastname']],
  ['Kimai', ['date', 'from', 'to', 'duration', 'customer', 'activity']],
];

export function sourceOf(titles: string[]): ImportLayout['source'] {
  const keys = titles.map(keyOf);
  return sources.find(([, marks]) => marks.every((mark) => keys.includes(mark)))?.[0] ?? null;
}

function levelOf(title: string): number | undefined {
  const level = /^(?:(.)级部门|department(?:level)?(\d)|level(\d)department)$/.exec(keyOf(title))?.slice(1).join('');
  return level === undefined ? undefined : Number(level) || '一二三四五六七八九'.indexOf(level) + 1;
}

/** The columns that a department's path is spread over, from the top. */
export function departmentLevels(titles: string[], column: number): number[] {
  const levels = titles.map(levelOf);
  if (levels[column] !== 1) return [column];
  return [column, ...[2, 3, 4, 5, 6, 7, 8, 9].map((level) => levels.indexOf(level)).filter((index) => index >= 0)];
}
