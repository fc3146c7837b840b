import type { Sheet } from '@contract/heatmap/sheet';
import { type RefObject, useLayoutEffect, useMemo, useState } from 'react';
import { columns, headerRow, type Position } from './geometry';

interface Anchor {
  column: number;
  personId?: number;
  /** Outside the people's rows: the header's, or 0 and 1 for those of the footer. */
  edge?: number;
}

export function rowOfPerson({ people }: Sheet, rows: Uint32Array, personId: number | undefined): number {
  return personId === undefined ? -1 : rows.findIndex((index) => people[index]?.id === personId);
}

/** The one cell that Tab stops at, and a way to move the focus. It stays with its person when the rows change. */
export function useActiveCell(
  grid: RefObject<HTMLElement | null>,
  sheet: Sheet,
  rows: Uint32Array,
): [Position, (position: Position) => void] {
  const [anchor, setAnchor] = useState<Anchor>();

  const active = useMemo(() => {
    const { personId, edge, column = 0 } = anchor ?? {};
    const edgeRow = edge === undefined || edge === headerRow ? edge : rows.length + edge;
    return {
      row: edgeRow ?? Math.max(0, rowOfPerson(sheet, rows, personId)),
      column: Math.min(column, columns.firstWeek + sheet.weeks.length - 1),
    };
  }, [anchor, sheet, rows]);

  useLayoutEffect(() => {
    if (anchor) grid.current?.querySelector<HTMLElement>('[tabindex="0"]')?.focus({ preventScroll: true });
  }, [anchor, grid]);

  function focus({ row, column }: Position): void {
    const index = rows[row];
    if (index === undefined) setAnchor({ column, edge: row === headerRow ? row : row - rows.length });
    else setAnchor({ column, personId: sheet.people[index]?.id });
  }
  return [active, focus];
}
