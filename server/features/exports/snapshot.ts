import type { ExportedList, Snapshot } from '../../../contract/audit';

/** What an export's entry keeps of its query: the format, and whatever decides which rows go out. */
export function snapshotOf(list: ExportedList, query: Snapshot): Snapshot {
  const { q, running, from, to, sort: _sort, order: _order, group: _group, palette: _palette, ...filters } = query;
  return {
    ...filters,
    search: q || undefined,
    ...(filters.over !== undefined && { running }),
    // The heatmap's `from` and `to` only choose the bands that are coloured.
    ...(list !== 'heatmap' && { from, to }),
  };
}
