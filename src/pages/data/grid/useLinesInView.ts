import { useVirtualizer } from '@tanstack/react-virtual';
import { type RefObject, useCallback, useEffect } from 'react';
import type { Line } from './lines';
import { lineHeight } from './measures';
import type { RowTree } from './RowTree';

/** The indexes of the lines that belong in the DOM: those in view, the header, and the `held` one wherever it is. */
export function useLinesInView(
  scroller: RefObject<HTMLElement | null>,
  tree: RowTree,
  lines: Line[],
  held: number,
): number[] {
  const virtualizer = useVirtualizer({
    count: lines.length,
    getScrollElement: () => scroller.current,
    getItemKey: useCallback((index: number) => lines[index]?.id ?? index, [lines]),
    estimateSize: () => lineHeight,
    overscan: 10,
    // Keeps the rows in view where they are when others come or go above them.
    anchorTo: 'end',
  });
  const inView = virtualizer.getVirtualItems().map(({ index }) => index);
  const [first = 0, last = 0] = [inView[0], inView.at(-1)];
  useEffect(() => tree.watch(lines.slice(first, last + 1)), [tree, lines, first, last]);

  return [...new Set([0, held, ...inView])].sort((a, b) => a - b);
}
