/** In pixels. All rows are alike, and all weeks, so what is in view follows from a division. */
export const sizes = { row: 28, week: 34, gap: 1, header: 48, footer: 56 } as const;

/** The columns that stay at the left. Those of the weeks follow. */
export const columns = { name: 0, total: 1, average: 2, firstWeek: 3 } as const;

/** People's rows count from 0, and the two of the footer follow them. */
export const headerRow = -1;

export interface Position {
  row: number;
  column: number;
}

/** From `start` to before `end`. */
export interface Span {
  start: number;
  end: number;
}

/** The items in view, widened to multiples of `step` so that not every pixel of scrolling draws. */
export function spanInView(offset: number, extent: number, size: number, step: number): Span {
  const start = Math.floor(offset / size / step - 0.5) * step;
  return { start: Math.max(0, start), end: Math.ceil((offset + extent) / size / step + 0.5) * step };
}

/** Scrolls an item wholly into view, and by whole items: half of 44.5 would read as 4.5. */
export function offsetShowing(index: number, offset: number, extent: number, size: number): number {
  const [least, most] = [(index + 1) * size - extent, index * size];
  return Math.min(most, offset < least ? Math.ceil(least / size) * size : offset);
}

/** The indexes to draw: the span's, and that of the item with the focus wherever it is. */
export function indexesToDraw({ start, end }: Span, count: number, held = -1): number[] {
  const indexes = Array.from({ length: Math.max(0, Math.min(end, count) - start) }, (_, offset) => start + offset);
  if (held < 0 || held >= count || indexes.includes(held)) return indexes;
  return held < start ? [held, ...indexes] : [...indexes, held];
}

/** Where a key leads, if it is one that moves. */
export function moveBy(
  { key, ctrlKey, metaKey }: Pick<KeyboardEvent, 'key' | 'ctrlKey' | 'metaKey'>,
  { row, column }: Position,
  last: Position,
  pageRows: number,
): Position | undefined {
  const isFar = ctrlKey || metaKey;
  const targets: Record<string, [row: number, column: number]> = {
    ArrowUp: [row - 1, column],
    ArrowDown: [row + 1, column],
    ArrowLeft: [row, column - 1],
    ArrowRight: [row, column + 1],
    PageUp: [row - pageRows, column],
    PageDown: [row + pageRows, column],
    Home: [isFar ? 0 : row, 0],
    End: [isFar ? last.row - 2 : row, last.column],
  };
  const target = targets[key];
  return (
    target && {
      row: Math.max(headerRow, Math.min(target[0], last.row)),
      column: Math.max(0, Math.min(target[1], last.column)),
    }
  );
}
