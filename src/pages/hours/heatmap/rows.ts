import { searchTerms } from '@contract/search';
import { longestRun, type Sheet, weeksOf } from './sheet';
import type { Sort, SortKey, View } from './view';

/** The indexes of the people who pass the filters. */
export function filterRows(sheet: Sheet, { q, over, running }: Pick<View, 'q' | 'over' | 'running'>): Uint32Array {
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

/** Ascending, descending, off. */
export function nextSort(sort: Sort | undefined, key: SortKey): Sort | undefined {
  if (sort === key) return `-${key}`;
  return sort === `-${key}` ? undefined : key;
}
