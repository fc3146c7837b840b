import { parseDuration } from '../../../../contract/durations';
import { plain } from './sheet';

/** What a bare number counts. */
export type DurationUnit = 'hours' | 'minutes' | 'seconds';

const longestDuration = 40;

export function unitOf(title: string): DurationUnit {
  const words = plain(title).toLowerCase().replaceAll('_', ' ');
  // "Hours (h:min)", "工时（小时:分钟）" and "Hours (to 15 minutes)" name no unit.
  if (/(?:h|hours?)(?::|\/| and )m|小时[:/]?分|\d/.test(words)) return 'hours';
  if (/minute|\bmins?\b|\(m\)|分钟|\(分\)/.test(words)) return 'minutes';
  return /seconds|\bsecs?\b|(?<!hour|hr)\(s\)|秒/.test(words) ? 'seconds' : 'hours';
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
  // 1.200 minutes could be one or twelve hundred.
  if (/^[1-9]\d?\.\d{3}$/.test(number)) return undefined;
  if (/^[1-9]\d{0,2}(?:[, ]\d{3})+(?:\.\d+)?$/.test(number)) return Number(number.replace(/[, ]/g, ''));
  return /^\d+(?:[.,]\d+)?$/.test(number) ? toNumber(number) : undefined;
}

/** To the nearest minute. Reads what can be typed into a timesheet, and what programs write. */
export function parseMinutes(text: string, unit: DurationUnit): number | undefined {
  if (text.length > longestDuration) return undefined;
  const duration = plain(text).toLowerCase().replace(/^\+/, '').replace('个小时', '小时');
  if (!/\d/.test(duration)) return undefined;
  if (unit !== 'hours' && /^[\d., ]+$/.test(duration)) {
    const count = countOf(duration);
    return count === undefined ? undefined : Math.round(unit === 'minutes' ? count : count / 60);
  }
  const parts = withSeconds.map((notation) => notation.exec(duration)?.groups).find(Boolean);
  if (!parts) return parseDuration(duration.replace(/(?<=:\d\d) ?h$/, ''));
  return Math.round(toNumber(parts.hours) * 60 + toNumber(parts.minutes) + toNumber(parts.seconds) / 60);
}
