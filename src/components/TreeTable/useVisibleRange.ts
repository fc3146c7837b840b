import { useVirtualizer } from '@tanstack/react-virtual';
import { type RefObject, useCallback } from 'react';
import type { Line, TreeNode } from './tree';

/** In pixels, of every row and of the header. */
export const rowHeight = 44;

/** The indexes of the lines that belong in the DOM: those in view, and the `held` ones wherever they are. */
export function useVisibleRange(
  scroller: RefObject<HTMLElement | null>,
  lines: readonly Line<TreeNode>[],
  held: number[],
): number[] {
  const virtualizer = useVirtualizer({
    count: lines.length,
    getScrollElement: () => scroller.current,
    getItemKey: useCallback((index: number) => lines[index]?.row.id ?? index, [lines]),
    estimateSize: () => rowHeight,
    scrollMargin: rowHeight,
    overscan: 6,
    // Keeps the rows in view where they are when others come or go above them.
    anchorTo: 'end',
  });
  const inView = virtualizer.getVirtualItems().map(({ index }) => index);
  return [...new Set([...inView, ...held])].sort((a, b) => a - b);
}
