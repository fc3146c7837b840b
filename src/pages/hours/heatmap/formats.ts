export interface Formats {
  /** To a tenth of an hour. */
  hours(minutes: number): string;
  /** To a hundredth. */
  exactHours(minutes: number): string;
  /** In five characters, however large. */
  shortHours(minutes: number): string;
  /** With the unit. */
  spokenHours(minutes: number): string;
  month(day: string): string;
  weekday(day: string): string;
  day(day: string): string;
  days(week: { start: string; end: string }): string;
}

export function formatsFor(locale: string): Formats {
  // Each is made when first used: together they would take a frame from the first draw.
  function hoursAs(options: Intl.NumberFormatOptions): (minutes: number) => string {
    let format: Intl.NumberFormat | undefined;
    return (minutes) => {
      format ??= new Intl.NumberFormat(locale, options);
      return format.format(minutes / 60);
    };
  }
  // A plain date parses as midnight in UTC, which west of Greenwich is the day before.
  function dayAs(options: Intl.DateTimeFormatOptions): (day: string) => string {
    let format: Intl.DateTimeFormat | undefined;
    return (day) => {
      format ??= new Intl.DateTimeFormat(locale, { ...options, timeZone: 'UTC' });
      return format.format(new Date(day));
    };
  }

  const fourDigits = hoursAs({ maximumSignificantDigits: 4, useGrouping: false });
  const compact = hoursAs({ maximumSignificantDigits: 3, notation: 'compact' });
  const hours = hoursAs({ minimumFractionDigits: 1, maximumFractionDigits: 1 });
  const date = dayAs({ dateStyle: 'medium' });
  return {
    hours,
    exactHours: hoursAs({ maximumFractionDigits: 2 }),
    shortHours(minutes) {
      if (minutes < 100 * 60) return hours(minutes);
      return minutes < 10_000 * 60 ? fourDigits(minutes) : compact(minutes);
    },
    spokenHours: hoursAs({ maximumFractionDigits: 2, style: 'unit', unit: 'hour', unitDisplay: 'long' }),
    month: dayAs({ month: 'short' }),
    weekday: dayAs({ weekday: 'short' }),
    day: dayAs({ month: 'short', day: 'numeric' }),
    days: ({ start, end }) => `${date(start)} – ${date(end)}`,
  };
}
