import type { Heatmap } from '../hours';

export type Person = Heatmap['people'][number];

/** A year's figures, in minutes. A person's index in `people` is also theirs in the arrays. */
export interface Sheet extends Heatmap {
  /** Row after row. A week has 10,080 minutes. */
  minutes: Uint16Array;
  total: Uint32Array;
  /** Over the weeks with hours; 0 without any. */
  average: Float64Array;
}

export function toSheet(heatmap: Heatmap): Sheet {
  const { people, weeks } = heatmap;
  const minutes = new Uint16Array(people.length * weeks.length);
  const total = new Uint32Array(people.length);
  const average = new Float64Array(people.length);
  people.forEach((person, index) => {
    minutes.set(person.minutes, index * weeks.length);
    const summary = summarize(minutes, index * weeks.length, weeks.length);
    total[index] = summary.sum;
    average[index] = summary.average;
  });
  return { ...heatmap, minutes, total, average };
}

export function weeksOf({ minutes, weeks }: Sheet, index: number): Uint16Array {
  return minutes.subarray(index * weeks.length, (index + 1) * weeks.length);
}

export interface Summary {
  sum: number;
  /** Of the values other than 0. */
  average: number;
}

function summarize(values: ArrayLike<number>, start = 0, length = values.length): Summary {
  let sum = 0;
  let count = 0;
  for (let index = start; index < start + length; index++) {
    const value = values[index] as number;
    sum += value;
    if (value > 0) count++;
  }
  return { sum, average: count && sum / count };
}

export interface ColumnSummaries {
  total: Summary;
  average: Summary;
  weeks: Summary[];
}

export function summarizeColumns(sheet: Sheet, rows: Uint32Array): ColumnSummaries {
  const column = new Float64Array(rows.length);
  function summarizeColumn(values: ArrayLike<number>, stride = 1, offset = 0): Summary {
    for (let row = 0; row < rows.length; row++) column[row] = values[(rows[row] as number) * stride + offset] as number;
    return summarize(column);
  }
  return {
    total: summarizeColumn(sheet.total),
    average: summarizeColumn(sheet.average),
    weeks: sheet.weeks.map((_, week) => summarizeColumn(sheet.minutes, sheet.weeks.length, week)),
  };
}

/** The longest run of weeks above `hours`; of equally long ones, the latest. */
export function longestRun(weeks: Uint16Array, hours: number): { start: number; length: number } {
  const longest = { start: 0, length: 0 };
  let length = 0;
  for (let week = 0; week < weeks.length; week++) {
    length = (weeks[week] as number) / 60 > hours ? length + 1 : 0;
    if (length > 0 && length >= longest.length) {
      longest.start = week - length + 1;
      longest.length = length;
    }
  }
  return longest;
}
