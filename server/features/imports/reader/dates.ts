import { type DateOrder, dateOrders } from '../../../../contract/choices';
import { day } from '../../../../contract/fields';
import { plain } from './sheet';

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
const weekdayName =
  /\(?(?:(?:星期|周|礼拜|(?<=\())([一二三四五六日天])|\b(mon|tue|wed|thu|fri|sat|sun)(?:s|rs?|(?:s|nes|rs|ur)?day)?\b\.?)\)?,?/;
const weekdays = ['sun日天', 'mon一', 'tue二', 'wed三', 'thu四', 'fri五', 'sat六'];

const threeNumbers = /^(\d{1,2}) ?([-/.]) ?(\d{1,2}) ?\2 ?(\d{4}|\d{1,2})\.?$/;
const unambiguous = [
  /^(?<year>\d{4}) ?[-/. ] ?(?<month>\d{1,2}|[a-z]{3,}) ?[-/. ] ?(?<day>\d{1,2})\.?$/,
  /^(?<year>\d{4}|\d\d) ?年 ?(?<month>\d{1,2}) ?月 ?(?<day>\d{1,2}) ?[日号]?$/,
  /^(?<year>\d{4})(?<month>\d\d)(?<day>\d\d)(?:\.0+)?$/,
  /^(?<day>\d{1,2})(?:st|nd|rd|th)?[-/. ]*(?<month>[a-z]{3,})[-/., ]*(?<year>\d{4}|\d\d)$/,
  /^(?<day>\d{1,2})-(?<month>\d{1,2})月-(?<year>\d{4}|\d\d)$/,
  /^(?<month>[a-z]{3,})[-/. ]*(?<day>\d{1,2})(?:st|nd|rd|th)?[-/, ]+(?<year>\d{4}|\d\d)$/,
];

interface WrittenDate {
  /** Without the weekday, and whatever time and zone follow it. */
  date: string;
  /** From 0, Sunday. */
  weekday?: number;
}

export function splitDate(text: string): WrittenDate {
  const written = text.length > longestDate ? '' : plain(text).toLowerCase();
  const name = weekdayName.exec(written)?.slice(1).join('');
  return {
    date: written.replace(weekdayName, '').trim().replace(timeOfDay, '').trim(),
    weekday: name ? weekdays.findIndex((names) => names.includes(name)) : undefined,
  };
}

export function weekdayOf(date: string): number {
  return new Date(date).getUTCDay();
}

/** From 1, of digits or an English name. 0 if it is neither. */
export function monthNumber(month: string): number {
  return Number(month) || monthNames.findIndex((name) => name.startsWith(month)) + 1;
}

function dayOf(year = '', month = '', dayOfMonth = ''): string | undefined {
  const century = Number(year) < centuryPivot ? '20' : '19';
  const parts = [year.padStart(4, century), String(monthNumber(month)).padStart(2, '0'), dayOfMonth.padStart(2, '0')];
  return day.safeParse(parts.join('-')).data;
}

/** Counted in UTC, so that the server's time zone plays no part. */
export function dayOfSerial(serial: number, date1904: boolean): string | undefined {
  // The 1900 system counts a 29 February 1900 that never was, so its first 60 days are off. Nobody means them.
  if (serial < 61 || serial > 200_000) return undefined;
  const start = date1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, 30);
  return new Date(start + Math.round(serial * millisecondsPerDay)).toISOString().slice(0, 10);
}

export type Readings = Partial<Record<DateOrder, string>>;

/** For a date such as 05/06/26: its day in each order that gives one, and fits its weekday. */
export function readingsOf({ date, weekday }: WrittenDate): Readings | undefined {
  const [, first = '', , second, third] = threeNumbers.exec(date) ?? [];
  if (!third) return undefined;
  const canEndInYear = third.length > 1;
  const days = {
    dmy: canEndInYear && dayOf(third, second, first),
    mdy: canEndInYear && dayOf(third, first, second),
    ymd: first.length === 2 && third.length <= 2 && dayOf(first, second, third),
  };
  const fits = (found: string | false | undefined): boolean =>
    Boolean(found) && (weekday === undefined || weekdayOf(String(found)) === weekday);
  return Object.fromEntries(Object.entries(days).filter(([, found]) => fits(found)));
}

/** As `2026-03-15`. Undefined if the text is no date, or needs an order that isn't given. */
export function parseDate(text: string, { order, date1904 }: DateStyle): string | undefined {
  const written = splitDate(text);
  const { date } = written;
  if (/^\d{5}(?:[.,]\d+)?$/.test(date)) {
    return day.safeParse(dayOfSerial(Number(date.replace(',', '.')), date1904)).data;
  }
  const readings = readingsOf(written);
  if (readings) {
    const [only, another] = new Set(order ? [readings[order]] : Object.values(readings));
    return another ? undefined : only;
  }
  const parts = unambiguous.map((notation) => notation.exec(date)?.groups).find(Boolean);
  return parts && dayOf(parts.year, parts.month, parts.day);
}

/** In any order. */
export function isDate(text: string): boolean {
  return dateOrders.some((order) => parseDate(text, { order, date1904: false }));
}
