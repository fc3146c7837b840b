import { useMemoizedFn } from 'ahooks';
import isEqual from 'fast-deep-equal';
import { type RefObject, useEffect, useState } from 'react';
import { flushSync } from 'react-dom';
import { columns, offsetShowing, type Position, type Span, sizes, spanInView } from './geometry';

export interface Viewport {
  rows: Span;
  weeks: Span;
  /** Scrolls to the cell, unless it is in view already. */
  reveal(position: Position): void;
  pageRows(): number;
}

const nothing: Span = { start: 0, end: 0 };

/** The rows and weeks in view. Until the first `reveal` or layout there are none. */
export function useViewport(grid: RefObject<HTMLElement | null>, rowCount: number, weekCount: number): Viewport {
  const [rows, setRows] = useState(nothing);
  const [weeks, setWeeks] = useState(nothing);

  const heightOf = ({ clientHeight }: HTMLElement): number => clientHeight - sizes.header - sizes.footer;
  const widthOf = ({ clientWidth, scrollWidth }: HTMLElement): number =>
    clientWidth - (scrollWidth - weekCount * sizes.week);

  const measure = useMemoizedFn((element: HTMLElement) => {
    const rowsNow = spanInView(element.scrollTop, heightOf(element), sizes.row, 2);
    const weeksNow = spanInView(element.scrollLeft, widthOf(element), sizes.week, 2);
    setRows((before) => (isEqual(before, rowsNow) ? before : rowsNow));
    setWeeks((before) => (isEqual(before, weeksNow) ? before : weeksNow));
  });

  useEffect(() => {
    const element = grid.current;
    if (!element) return;
    // At once, so that the frame which scrolls has its rows.
    const follow = (): void => flushSync(() => measure(element));
    const observer = new ResizeObserver(follow);
    observer.observe(element);
    element.addEventListener('scroll', follow);
    return () => {
      observer.disconnect();
      element.removeEventListener('scroll', follow);
    };
  }, [grid, measure]);

  const reveal = useMemoizedFn(({ row, column }: Position) => {
    const element = grid.current;
    if (!element) return;
    const week = column - columns.firstWeek;
    if (row >= 0 && row < rowCount) {
      element.scrollTop = offsetShowing(row, element.scrollTop, heightOf(element), sizes.row);
    }
    if (week >= 0) element.scrollLeft = offsetShowing(week, element.scrollLeft, widthOf(element), sizes.week);
    measure(element);
  });

  return { rows, weeks, reveal, pageRows: () => (grid.current ? Math.floor(heightOf(grid.current) / sizes.row) : 1) };
}
