import { isSubtotal, type Line } from './lines';
import type { MergedColumn, Span, Subtotal } from './types';

/** For each item, the length of the run that it starts, or 0 inside a run. */
function runLengths<Item>(items: readonly Item[], belongTogether: (a: Item, b: Item) => boolean): number[] {
  const lengths = items.map(() => 0);
  let start = 0;
  items.forEach((item, index) => {
    const previous = items[index - 1];
    if (previous === undefined || !belongTogether(previous, item)) start = index;
    lengths[start] = index - start + 1;
  });
  return lengths;
}

function rowSpans<Row>(lines: readonly Line<Row>[], key: string, merged: readonly MergedColumn<Row>[]): number[] {
  const levels = merged.slice(0, merged.findIndex((column) => column.key === key) + 1);
  return runLengths(
    lines,
    (a, b) => levels.length > 0 && !isSubtotal(a) && !isSubtotal(b) && levels.every(({ by }) => by(a) === by(b)),
  );
}

function colSpans({ figures }: Subtotal, keys: readonly string[]): number[] {
  return runLengths(keys, (a, b) => !Object.hasOwn(figures, a) && !Object.hasOwn(figures, b));
}

/** The span of every cell, by line and then by column. A cell that another covers has a span of 0. */
export function spansOf<Row>(
  lines: readonly Line<Row>[],
  keys: readonly string[],
  merged: readonly MergedColumn<Row>[],
): Span[][] {
  const down = keys.map((key) => rowSpans(lines, key, merged));
  return lines.map((line, index) =>
    isSubtotal(line)
      ? colSpans(line.subtotal, keys).map((colSpan) => ({ rowSpan: 1, colSpan }))
      : down.map((spans) => ({ rowSpan: spans[index] ?? 1, colSpan: 1 })),
  );
}
