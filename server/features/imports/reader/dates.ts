import type { DateOrder } from '../../../../contract/choices';
import { day } from '../../../../contract/fields';
import { eachInTurns } from '../../../platform/chunks';
import { type Question, whichDateOrder, whichOfBothDateOrders } from './questions';
import { remembering } from './remembering';
import { plain, type SheetRow } from './sheet';

export interface DateStyle {
  order: DateOrder | null;
  date1904: boolean;
}

const longestDate = 60;
const millisecondsPerDay = 86_400_000;
/** Two-digit years below this are in the 2000s. */
const centuryPivot = 50;
const monthNames = 'january february march april may june july august september october november december'.split(' ');

const timeOfDay =
  /(?:t|,? |(?<=日))(?:at |[上下]午 ?)?\d{1,2}:\d\d(?::\d\d(?:[.,]\d+)?)? ?(?:[ap]\.?m\.?)? ?(?:z|utc|gmt)?(?:[+-]\d\d(?::?\d\d)?)?$/;
const weekday = /\(?(?:(?:星期|周)[一二三四五六日天]|\b(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\b\.?)\)?,?/;

const yearLast = /^(\d{1,2}) ?([-/.]) ?(\d{1,2}) ?\2 ?(\d{4}|\d\d)\.?$/;
const unambiguous = [
  /^(?<year>\d{4}) ?[-/. ] ?(?<month>\d{1,2}|[a-z]{3,}) ?[-/. ] ?(?<day>\d{1,2})\.?$/,
  /^(?<year>\d{4}|\d\d) ?年 ?(?<month>\d{1,2}) ?月 ?(?<day>\d{1,2}) ?[日号]?$/,
  /^(?<year>\d{4})(?<month>\d\d)(?<day>\d\d)(?:\.0+)?$/,
  /^(?<day>\d{1,2})(?:st|nd|rd|th)?[-/. ]*(?<month>[a-z]{3,})[-/., ]*(?<year>\d{4}|\d\d)$/,
  /^(?<day>\d{1,2})-(?<month>\d{1,2})月-(?<year>\d{4}|\d\d)$/,
  /^(?<month>[a-z]{3,})[-/. ]*(?<day>\d{1,2})(?:st|nd|rd|th)?[-/, ]+(?<year>\d{4}|\d\d)$/,
];

/** The day as it is written, whatever time and zone follow it. */
function datePart(text: string): string {
  if (text.length > longestDate) return '';
  return plain(text).toLowerCase().replace(weekday, '').trim().replace(timeOfDay, '').trim();
}

function dayOf(year = '', month = '', dayOfMonth = ''): string | undefined {
  const century = Number(year) < centuryPivot ? '20' : '19';
  const monthNumber = Number(month) || monthNames.findIndex((name) => name.startsWith(month)) + 1;
  const parts = [year.padStart(4, century), String(monthNumber).padStart(2, '0'), dayOfMonth.padStart(2, '0')];
  return day.safeParse(parts.join('-')).data;
}

/** Counted in UTC, so that the server's time zone plays no part. */
export function dayOfSerial(serial: number, date1904: boolean): string | undefined {
  // The 1900 system counts a 29 February 1900 that never was, so its first 60 days are off. Nobody means them.
  if (serial < 61 || serial > 200_000) return undefined;
  const start = date1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, 30);
  return new Date(start + Math.round(serial * millisecondsPerDay)).toISOString().slice(0, 10);
}

/** As `2026-03-15`. Undefined if the text is no date, or needs an order that isn't given. */
export function parseDate(text: string, { order, date1904 }: DateStyle): string | undefined {
  const date = datePart(text);
  if (/^\d{5}(?:[.,]\d+)?$/.test(date)) {
    return day.safeParse(dayOfSerial(Number(date.replace(',', '.')), date1904)).data;
  }
  const [, first, , second, year] = yearLast.exec(date) ?? [];
  if (year) {
    if (!order && Number(first) !== Number(second)) return undefined;
    return order === 'mdy' ? dayOf(year, first, second) : dayOf(year, second, first);
  }
  const parts = unambiguous.map((notation) => notation.exec(date)?.groups).find(Boolean);
  return parts && dayOf(parts.year, parts.month, parts.day);
}

type Evidence = DateOrder | 'dotted' | 'open' | 'none';

function evidenceOf(text: string): Evidence {
  const [, first, separator, second, year] = yearLast.exec(datePart(text)) ?? [];
  if (!year) return 'none';
  const dayFirst = dayOf(year, second, first);
  const monthFirst = dayOf(year, first, second);
  if (dayFirst === monthFirst) return 'none';
  if (dayFirst && monthFirst) return separator === '.' ? 'dotted' : 'open';
  return dayFirst ? 'dmy' : 'mdy';
}

/** From the whole column. Dotted dates have the day first unless one of them can't. */
export async function settleDateOrder(
  rows: SheetRow[],
  column: number,
  chosen: DateOrder | undefined,
): Promise<{ order: DateOrder | null; question?: Question }> {
  const examples: Partial<Record<Evidence, { number: number; text: string }>> = {};
  const weigh = remembering(evidenceOf);
  await eachInTurns(rows, ({ number, cells }) => {
    const text = cells[column] ?? '';
    examples[weigh(text)] ??= { number, text };
  });
  const { dmy, mdy, dotted, open } = examples;
  if (!(dmy || mdy || dotted || open)) return { order: null };
  if (chosen) return { order: chosen };
  if (dmy && mdy) return { order: null, question: whichOfBothDateOrders(dmy.text, mdy.text) };
  if (mdy && dotted && !mdy.text.includes('.')) {
    return { order: null, question: whichOfBothDateOrders(dotted.text, mdy.text) };
  }
  if (open && !dmy && !mdy) return { order: null, question: whichDateOrder(open.number, open.text) };
  return { order: mdy ? 'mdy' : 'dmy' };
}
