const hourUnit = '(?:h|hrs?|hours?|小时|时)';
const minuteUnit = '(?:m|mins?|minutes?|分钟|分)';

const notations = [
  // 7.5, .5, 7h
  `(?<hours>\\d{1,4}(?:\\.\\d*)?|\\.\\d+) ?${hourUnit}?`,
  // 7:30, and a spreadsheet's 7:30:00. 7:5 could be five minutes or fifty.
  '(?<hours>\\d{1,4}):(?<minutes>[0-5]\\d)(?::(?<seconds>[0-5]\\d))?',
  // :30
  ':(?<minutes>[0-5]\\d)',
  // 7h30
  `(?<hours>\\d{1,4}) ?${hourUnit} ?(?<minutes>[0-5]\\d)`,
  // 7h 5m
  `(?<hours>\\d{1,4}) ?${hourUnit} ?(?<minutes>[0-5]?\\d) ?${minuteUnit}`,
  // 90m
  `(?<minutes>\\d{1,4}) ?${minuteUnit}`,
].map((notation) => new RegExp(`^${notation}$`, 'i'));

/** To the nearest minute. Undefined if the text is blank or no duration; how long is too long is for the caller. */
export function parseDuration(text: string): number | undefined {
  // A Chinese input method types full-width digits, and 。 for the decimal point.
  const plain = text.normalize('NFKC').trim().replace(/[,。]/, '.');
  const parts = notations.map((notation) => notation.exec(plain)?.groups).find(Boolean);
  if (!parts) return undefined;
  const { hours = 0, minutes = 0, seconds = 0 } = parts;
  return Math.round(Number(hours) * 60 + Number(minutes) + Number(seconds) / 60);
}

/** Quarters of an hour as `7.25`, the rest as `7:20`. Nothing is rounded, so `parseDuration` reads it back exactly. */
export function formatHours(minutes: number): string {
  return notationFor([minutes])(minutes);
}

/** One notation for amounts that stand together, and for their sums: decimals, if all are quarters of an hour. */
export function notationFor(amounts: number[]): (minutes: number) => string {
  return amounts.every((minutes) => minutes % 15 === 0) ? (minutes) => String(minutes / 60) : formatClock;
}

export function formatClock(minutes: number): string {
  return `${Math.floor(minutes / 60)}:${String(minutes % 60).padStart(2, '0')}`;
}
