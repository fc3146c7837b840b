import { bandCount } from '@contract/heatmap/bands';
import type { Palette } from '@contract/heatmap/palettes';
import { defaultRunning, type Sort, sorts, viewLimits } from '@contract/heatmap/rows';

export type SortKey = 'total' | 'average';

/** All that the reader has chosen. The names are those of the query string. */
export interface View {
  year: number | undefined;
  departmentId: number | undefined;
  q: string;
  /** Only people above `over` hours for `running` weeks in a row. */
  over: number | undefined;
  running: number;
  sort: Sort | undefined;
  /** The bands that show: `from` is the first, `to` the one after the last. */
  from: number;
  to: number;
  palette: Palette;
  personId: number | undefined;
  /** The number of the selected person's open week. */
  week: number | undefined;
}

export type ChangeView = (changes: Partial<View>) => void;

/** A value that makes no sense counts as absent. */
export function parseView(search: string): View {
  const query = new URLSearchParams(search);
  function decimal(key: keyof View, min: number, max: number): number | undefined {
    const value = Number(query.get(key)?.trim() || Number.NaN);
    return value >= min && value <= max ? value : undefined;
  }
  function whole(key: keyof View, min: number, max: number): number | undefined {
    const value = decimal(key, min, max);
    return Number.isInteger(value) ? value : undefined;
  }

  const from = whole('from', 0, bandCount - 1) ?? 0;
  return {
    year: whole('year', viewLimits.firstYear, viewLimits.lastYear),
    departmentId: whole('departmentId', 1, viewLimits.id),
    q: query.get('q') ?? '',
    over: decimal('over', 0, viewLimits.hours),
    running: whole('running', 1, viewLimits.weeks) ?? defaultRunning,
    sort: sorts.find((sort) => sort === query.get('sort')),
    from,
    to: whole('to', from + 1, bandCount) ?? bandCount,
    palette: query.get('palette') === 'safe' ? 'safe' : 'standard',
    personId: whole('personId', 1, viewLimits.id),
    week: whole('week', 1, viewLimits.weeks),
  };
}

export const defaultView = parseView('');

/** The query string, which leaves out the defaults. */
export function formatView(view: View): string {
  const chosen = Object.entries(view).filter(([key, value]) => value !== defaultView[key as keyof View]);
  return chosen.length > 0 ? `?${new URLSearchParams(chosen.map(([key, value]) => [key, String(value)]))}` : '';
}

/** Ascending, descending, off. */
export function nextSort(sort: Sort | undefined, key: SortKey): Sort | undefined {
  if (sort === key) return `-${key}`;
  return sort === `-${key}` ? undefined : key;
}
