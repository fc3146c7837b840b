import { searchTerms } from '../search';
import { longestRun, type Sheet, weeksOf } from './sheet';

/** With a minus, descending. */
export const sorts = ['total', '-total', 'average', '-average'] as const;

export type Sort = (typeof sorts)[number];

export interface RowFilter {
  q?: string;
  /** Only people above `over` hours for `running` weeks in a row. */
  over?: number;
  running: number;
}

export const viewLimits = { firstYear: 1901, lastYear: 2198, hours: 168, weeks: 53, id: 2 ** 31 - 1 } as const;

export const defaultRunning = 3;

/** The indexes of the people who pass the filters. */
export function filterRows(sheet: Sheet, { q, over, running }: RowFilter): Uint32Array {
  const terms = searchTerms(q);
  const rows: number[] = [];
  sheet.people.forEach(({ spellings }, index) => {
    if (!terms.every((term) => spellings.includes(term))) return;
    if (over === undefined || longestRun(weeksOf(sheet, index), over).length >= running) rows.push(index);
  });
  return Uint32Array.from(rows);
}

/** Equal figures stay in the order of their names. */
export function sortRows(sheet: Sheet, rows: Uint32Array, sort: Sort | undefined): Uint32Array {
  if (!sort) return rows;
  const figures = sort.endsWith('total') ? sheet.total : sheet.average;
  const sign = sort.startsWith('-') ? -1 : 1;
  return rows.toSorted((a, b) => sign * ((figures[a] as number) - (figures[b] as number)));
}
