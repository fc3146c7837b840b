import { addDays } from '../../../../contract/weeks';
import { type DateStyle, isDate, monthNumber, parseDate, splitDate, weekdayOf } from './dates';
import { byDay } from './notices';
import { whichFirstDay } from './questions';
import { severalPeriods } from './refusals';
import { plain, type SheetRow } from './sheet';
import type { Remarks } from './types';

/** The title of one of a timesheet's days: `2026-03-16`, `3/16`, `16` or `Mon`. */
export interface DayTitle {
  column: number;
  title: string;
  style: 'date' | 'monthAndDay' | 'day' | 'weekday';
  weekday?: number;
  /** The day of the month and perhaps the month, in the title's order. */
  numbers: number[];
}

export interface DayColumn extends DayTitle {
  /** Null if each row has a week of its own, or it is still open. */
  date: string | null;
}

/** Fewer bare numbers could be the titles of anything. */
const fewestDays = { date: 2, monthAndDay: 2, day: 5, weekday: 2 };
const monthAndDay = /^(\d{1,2}|[a-z]{3,9}) ?[-/. 月] ?(\d{1,2}|[a-z]{3,9})[.日号]?$/;
const period = /week|month|period|date|周|月|期/i;

function dayTitleOf(title: string, column: number): DayTitle | [] {
  const { date, weekday } = splitDate(title);
  const found = (style: DayTitle['style'], numbers: number[] = []): DayTitle | [] =>
    numbers.every((number) => number >= 1 && number <= 31) ? { column, title, style, weekday, numbers } : [];
  if (!date) return weekday === undefined ? [] : found('weekday');
  if (/^\d{1,2}[日号]?$/.test(date)) return found('day', [Number.parseInt(date, 10)]);
  const parts = monthAndDay.exec(date)?.slice(1);
  if (parts) return found('monthAndDay', parts.map(monthNumber));
  return isDate(title) ? found('date') : [];
}

/** Empty unless the header has a column for each day. */
export function findDayTitles(titles: string[]): DayTitle[] {
  const all = titles.flatMap(dayTitleOf);
  const groups = Object.entries(fewestDays).map(([style, fewest]) => {
    const group = all.filter((title) => title.style === style);
    return group.length >= fewest ? group : [];
  });
  return groups.reduce((largest, group) => (group.length > largest.length ? group : largest));
}

function fits({ weekday, numbers }: DayTitle, date: string): boolean {
  const [, month, day] = date.split('-').map(Number);
  const written = numbers.join();
  return (
    (weekday === undefined || weekday === weekdayOf(date)) &&
    ['', `${day}`, `${month},${day}`, `${day},${month}`].includes(written)
  );
}

/** Each column is the next day that fits its title, so weekends may be missing. */
function countFrom(firstDay: string, titles: DayTitle[]): (string | undefined)[] {
  let last: string | undefined = addDays(firstDay, -1);
  return titles.map((title, index) => {
    const from = last;
    const next = from ? Array.from({ length: index === 0 ? 1 : 14 }, (_, gap) => addDays(from, gap + 1)) : [];
    last = next.find((date) => fits(title, date));
    return last;
  });
}

/** Columns that are all a week or more apart hold the hours of weeks or months. */
export function holdsPeriods(days: DayColumn[]): boolean {
  const times = days.flatMap(({ date }) => (date ? Date.parse(date) : [])).sort((a, b) => a - b);
  const week = 7 * 86_400_000;
  return times.length > 1 && times.slice(1).every((time, index) => time - (times[index] ?? 0) >= week);
}

/** One first day can't be right for rows of different weeks or months. */
function requireOnePeriod(titles: string[], days: DayTitle[], rows: SheetRow[]): void {
  const title = titles.slice(0, days[0]?.column).find((text, column) => {
    return period.test(plain(text)) && new Set(rows.map(({ cells }) => cells[column]).filter(Boolean)).size > 1;
  });
  if (title) throw severalPeriods(title);
}

interface Timesheet {
  titles: string[];
  rows: SheetRow[];
  hasDateColumn: boolean;
  dates: DateStyle;
}

export function settleDays(
  dayTitles: DayTitle[],
  { titles, rows, hasDateColumn, dates }: Timesheet,
  firstDay: string | undefined,
): Remarks & { days: DayColumn[] } {
  const dated = (found: (string | undefined)[]): DayColumn[] =>
    dayTitles.map((title, index) => ({ ...title, date: found[index] ?? null }));
  const [first] = dayTitles;
  if (!first) return { days: [] };
  if (first.style === 'date')
    return { days: dated(dayTitles.map(({ title }) => parseDate(title, dates))), notice: byDay };
  if (hasDateColumn) return { days: dated([]), notice: byDay };

  requireOnePeriod(titles, dayTitles, rows);
  const found = firstDay ? countFrom(firstDay, dayTitles) : [];
  // A form for any month has columns up to the 31st.
  const isSettled = dayTitles.every(({ numbers: [day = 0] }, index) => found[index] || (found[0] && day > 28));
  return isSettled
    ? { days: dated(found), notice: byDay }
    : { days: dated([]), question: whichFirstDay(first.title, firstDay) };
}

/** For columns headed by weekdays: the days of the week that a row's own date starts, ends or lies in. */
export function daysOfWeek(days: DayColumn[], date: string, dateTitle: string): string[] {
  const offsetOf = (weekday = 0): number => (weekday - (days[0]?.weekday ?? 0) + 7) % 7;
  // Beside Monday to Friday, a Sunday starts their week and a Saturday ends it, unless the title says otherwise.
  const isStart = /start|begin|commenc|开始/i.test(dateTitle) || (!/end/i.test(dateTitle) && weekdayOf(date) === 0);
  const liesAhead = isStart && days.every(({ weekday }) => weekday !== weekdayOf(date));
  return days.map(({ weekday }) => addDays(date, offsetOf(weekday) - offsetOf(weekdayOf(date)) + (liesAhead ? 7 : 0)));
}
