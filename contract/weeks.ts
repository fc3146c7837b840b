// Days are plain dates such as 2026-03-15. All arithmetic is in UTC, where no day is short or long.

const millisecondsPerDay = 86_400_000;

export interface IsoWeek {
  year: number;
  week: number;
  start: string;
  end: string;
}

export function addDays(day: string, days: number): string {
  return new Date(Date.parse(day) + days * millisecondsPerDay).toISOString().slice(0, 10);
}

export function daysBetween(from: string, to: string): number {
  return (Date.parse(to) - Date.parse(from)) / millisecondsPerDay;
}

/** A week runs from Monday, and belongs to the year that its Thursday is in. */
export function weekOf(day: string): IsoWeek {
  const start = addDays(day, -((new Date(day).getUTCDay() + 6) % 7));
  const thursday = addDays(start, 3);
  const year = thursday.slice(0, 4);
  return {
    year: Number(year),
    week: Math.floor(daysBetween(`${year}-01-01`, thursday) / 7) + 1,
    start,
    end: addDays(start, 6),
  };
}

/** 52 or 53. The first always holds 4 January, and the last 28 December. */
export function weeksOfYear(year: number): IsoWeek[] {
  return Array.from({ length: weekOf(`${year}-12-28`).week }, (_, index) =>
    weekOf(addDays(`${year}-01-04`, index * 7)),
  );
}

export function todayIn(timeZone: string): string {
  // Swedish dates are written as ISO 8601 writes them.
  return new Date().toLocaleDateString('sv-SE', { timeZone });
}
