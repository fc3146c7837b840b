import type { HTMLAttributes } from 'react';
import { columns, headerRow, indexesToDraw, type Position, type Span, sizes } from './geometry';

type Attributes = HTMLAttributes<HTMLElement>;

/** ARIA counts from 1, and the row of months comes before that of the week numbers. */
const firstPersonRowIndex = 3;

export function ariaRowIndex(row: number): number {
  return row + firstPersonRowIndex;
}

/** `activeColumn` is undefined unless the cell that Tab stops at is in this row. */
export function cellAttributes(column: number, activeColumn: number | undefined): Attributes {
  return { 'aria-colindex': column + 1, tabIndex: column === activeColumn ? 0 : undefined };
}

/** A row's weeks to draw. A margin stands for those left out. */
export function weekCells(
  span: Span,
  count: number,
  activeColumn: number | undefined,
): { week: number; attributes: Attributes }[] {
  const held = activeColumn === undefined ? undefined : activeColumn - columns.firstWeek;
  return indexesToDraw(span, count, held).map((week, place, weeks) => {
    const attributes = cellAttributes(week + columns.firstWeek, activeColumn);
    const skipped = week - (weeks[place - 1] ?? -1) - 1;
    if (skipped > 0) attributes.style = { marginLeft: skipped * sizes.week + sizes.gap };
    return { week, attributes };
  });
}

export function positionOf(target: EventTarget): Position | undefined {
  const cell = (target as Element).closest('[aria-colindex]');
  if (!cell) return undefined;
  const rowIndex = Number(cell.closest('[aria-rowindex]')?.getAttribute('aria-rowindex'));
  return {
    row: Math.max(headerRow, rowIndex - firstPersonRowIndex),
    column: Number(cell.getAttribute('aria-colindex')) - 1,
  };
}
