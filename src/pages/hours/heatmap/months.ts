import type { Heatmap } from '@contract/hours';
import { addDays } from '@contract/weeks';

export interface Month {
  /** A day in it. */
  day: string;
  /** The index of its first week. */
  start: number;
  length: number;
}

/** A week is in the month of its Thursday, as it is in that day's year. */
export function monthsOf(weeks: Heatmap['weeks']): Month[] {
  const months: Month[] = [];
  weeks.forEach(({ start }, index) => {
    const day = addDays(start, 3);
    const last = months.at(-1);
    if (last?.day.slice(0, 7) === day.slice(0, 7)) last.length++;
    else months.push({ day, start: index, length: 1 });
  });
  return months;
}
