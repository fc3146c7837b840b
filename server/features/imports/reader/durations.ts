import type { DurationUnit } from '../../../../contract/choices';
import { parseDuration } from '../../../../contract/durations';
import type { ImportLayout } from '../../../../contract/imports';
import { hoursLimits } from '../../../../contract/limits';
import { forEachYielding } from '../../../platform/chunks';
import { memoize } from './memoize';
import { inSeconds } from './notices';
import { whichUnit } from './questions';
import { plain, type SheetRow } from './sheet';
import type { Remarks } from './types';

const longestDuration = 40;
/** 1.200 minutes could be one or twelve hundred. */
const pointedThousands = /^[1-9]\d?\.\d{3}$/;

/** Undefined for a title such as “Duration”, which names none. */
export function unitOf(title: string): DurationUnit | undefined {
  const words = plain(title).toLowerCase().replaceAll('_', ' ');
  // "Hours (h:min)", "工时（小时:分钟）" and "Hours (to 15 minutes)" count no minutes.
  if (/(?:h|hours?)(?::|\/| and )m|小时[:/]?分|\d/.test(words)) return 'hours';
  if (/minute|\bmins?\b|\(m\)|分钟|\(分\)/.test(words)) return 'minutes';
  if (/seconds|\bsecs?\b|(?<!hour|hr)\(s\)|秒/.test(words)) return 'seconds';
  return /hour|\bhrs?\b|\(h\)|decimal|stunden|小时|工时|时数/.test(words) ? 'hours' : undefined;
}

/** For a title that names no unit. Numbers past 24 may be minutes or seconds. */
export async function inferUnit(
  rows: SheetRow[],
  column: number,
  source: ImportLayout['source'],
): Promise<Remarks & { unit: DurationUnit | null }> {
  const numbers: { row: number; text: string }[] = [];
  const bareNumber = memoize((text) => /^[\d., ]+$/.exec(plain(text))?.[0] ?? '');
  await forEachYielding(rows, ({ number, cells }) => {
    const text = bareNumber(cells[column] ?? '');
    if (text) numbers.push({ row: number, text });
  });
  const count = memoize((text) => countOf(text) ?? 0);
  const isGrouped = numbers.every(({ text }) => pointedThousands.test(text));
  const long = numbers.find(({ text }) => isGrouped || count(text) > 24);
  if (!long) return { unit: 'hours' };
  const pastMinutes = numbers.filter(({ text }) => count(text) > hoursLimits.minutesPerDay);
  // Kimai writes either a clock or seconds.
  if (pastMinutes.length > numbers.length / 2 || (source === 'Kimai' && !isGrouped))
    return { unit: 'seconds', notice: inSeconds };
  return { unit: null, question: whichUnit(long.row, long.text) };
}

const withSeconds = [
  /^(?<hours>\d+):(?<minutes>[0-5]\d):(?<seconds>[0-5]\d(?:[.,]\d+)?)$/,
  // 7h 30m 15s, and ISO 8601's PT7H30M
  /^(?:pt)?(?:(?<hours>\d+) ?(?:h|小时|时) ?)?(?:(?<minutes>\d+) ?(?:m|min|分钟|分) ?)?(?:(?<seconds>\d+(?:\.\d+)?) ?(?:s|sec|秒))?$/,
];

function toNumber(digits = '0'): number {
  return Number(digits.replace(',', '.'));
}

function countOf(number: string): number | undefined {
  if (pointedThousands.test(number)) return undefined;
  if (/^[1-9]\d{0,2}(?:[, ]\d{3})+(?:\.\d+)?$/.test(number)) return Number(number.replace(/[, ]/g, ''));
  return /^\d+(?:[.,]\d+)?$/.test(number) ? toNumber(number) : undefined;
}

/** To the nearest minute. Reads what can be typed into a timesheet, and what programs write. */
export function parseMinutes(text: string, unit: DurationUnit): number | undefined {
  if (text.length > longestDuration) return undefined;
  const duration = plain(text).toLowerCase().replace(/^\+/, '').replace('个小时', '小时');
  if (!/\d/.test(duration)) return undefined;
  if (unit !== 'hours' && /^[\d., ]+$/.test(duration)) {
    const count = countOf(unit === 'seconds' && pointedThousands.test(duration) ? duration.replace('.', '') : duration);
    return count === undefined ? undefined : Math.round(unit === 'minutes' ? count : count / 60);
  }
  const parts = withSeconds.map((notation) => notation.exec(duration)?.groups).find(Boolean);
  if (!parts) return parseDuration(duration.replace(/(?<=:\d\d) ?h$/, ''));
  return Math.round(toNumber(parts.hours) * 60 + toNumber(parts.minutes) + toNumber(parts.seconds) / 60);
}
