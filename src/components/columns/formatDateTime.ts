import { memoize } from './memoize';

/** An ISO 8601 string with `Z` or an offset, milliseconds since 1970, or a Date. */
export type Instant = string | number | Date;

const timeWithOffset = /:\d\d(\.\d+)?(Z|[+-]\d\d(:?\d\d)?)$/;

const formatterFor = memoize(
  (timeZone: string) =>
    new Intl.DateTimeFormat('en-US', {
      timeZone,
      year: 'numeric',
      month: '2-digit',
      day: '2-digit',
      hour: '2-digit',
      minute: '2-digit',
      second: '2-digit',
      hourCycle: 'h23',
    }),
);

/** `2026-03-15 09:30:00`, as clocks in an IANA time zone show it. Anything that is not an instant comes back as it is. */
export function formatDateTime(instant: Instant, timeZone: string): string {
  // Without an offset, Date would read the text in the browser's own time zone.
  if (typeof instant === 'string' && !timeWithOffset.test(instant)) return instant;
  const date = new Date(instant);
  if (Number.isNaN(date.getTime())) return String(instant);

  const parts = formatterFor(timeZone).formatToParts(date);
  const { year, month, day, hour, minute, second } = Object.fromEntries(parts.map(({ type, value }) => [type, value]));
  return `${year}-${month}-${day} ${hour}:${minute}:${second}`;
}
