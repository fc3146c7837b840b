import { type ImportField, type ImportKind, importFields } from '../../../../contract/choices';
import type { ImportLayout } from '../../../../contract/imports';
import { findDayTitles } from './days';
import { headerNames } from './header-names';
import { isHarmless } from './qualifiers';
import { headRows, type SheetRow } from './sheet';
import { simplified } from './simplified';

export interface Meaning {
  field: ImportField;
  /** A lower rank is a more certain match. */
  rank: number;
}

const longestTitle = 200;
const hints = /[([【]([^)\]】]*)[)\]】]?/g;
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
  const find = (part: string): Meaning | undefined =>
    meanings[kind].get(keyOf(part)) ?? meanings[kind].get(simplified(keyOf(part)));
  const whole = find(text);
  // Harvest's "Employee?" holds Yes or No.
  if (text.endsWith('?')) return whole?.field === 'active' ? whole : undefined;
  if (whole) return whole;

  const bare = text.replace(hints, '');
  // 姓名 / Name: both languages must say the same.
  const chinese = find(bare.replace(/\P{Script=Han}/gu, ''));
  const english = find(bare.replace(/\p{Script=Han}/gu, ''));
  const part = find(bare) ?? (chinese?.field === english?.field ? chinese : undefined);
  if (!part) return undefined;
  const keepsMeaning = (hint: string): boolean => find(hint)?.field === part.field || isHarmless(hint, part.field);
  const isSame = [...text.matchAll(hints)].every(([, hint = '']) => keepsMeaning(hint));
  return isSame ? { field: part.field, rank: part.rank + partly } : undefined;
}

/** How many fields these cells name. */
export function rateHeader(kind: ImportKind, cells: string[]): number {
  return new Set(cells.flatMap((cell) => meaningOf(kind, cell)?.field ?? [])).size;
}

/** The first row that names the most fields. If none names any, the first of the fullest. */
export function findHeader(kind: ImportKind, rows: SheetRow[]): SheetRow | undefined {
  const head = rows.slice(0, headRows);
  const named = head.map(({ cells }) => {
    const fields = rateHeader(kind, cells);
    const [day] = kind === 'hours' && fields > 0 ? findDayTitles(cells) : [];
    // A timesheet's header may have a row of months or weekdays beside that of its dates.
    if (!day) return fields;
    return fields + (day.style === 'weekday' ? 0.5 : 1);
  });
  const ratings = named.some(Boolean) ? named : head.map(({ cells }) => cells.filter(Boolean).length);
  return head[ratings.indexOf(Math.max(...ratings))];
}

const sources: [ImportLayout['source'], string[]][] = [
  ['Clockify', ['startdate', 'durationh']],
  ['Clockify', ['startdate', 'durationdecimal']],
  ['Toggl Track', ['startdate', 'starttime', 'duration', 'email', 'tags']],
  ['Harvest', ['date', 'client', 'hours', 'firstname', 'lastname']],
  ['Kimai', ['date', 'from', 'to', 'duration', 'customer', 'activity']],
  ['DingTalk', ['员工userid', '姓名']],
];

export function sourceOf(titles: string[]): ImportLayout['source'] {
  const keys = titles.map(keyOf);
  return sources.find(([, marks]) => marks.every((mark) => keys.includes(mark)))?.[0] ?? null;
}

function levelOf(title: string): number | undefined {
  const level = /^(?:(.)级部门|department(?:level)?(\d)|level(\d)department)$/
    .exec(simplified(keyOf(title)))
    ?.slice(1)
    .join('');
  return level === undefined ? undefined : Number(level) || '一二三四五六七八九'.indexOf(level) + 1;
}

/** The columns that a department's path is spread over, from the top. */
export function departmentLevels(titles: string[], column: number): number[] {
  const levels = titles.map(levelOf);
  if (levels[column] !== 1) return [column];
  return [column, ...[2, 3, 4, 5, 6, 7, 8, 9].map((level) => levels.indexOf(level)).filter((index) => index >= 0)];
}
