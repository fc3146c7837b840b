import { useMemoizedFn } from 'ahooks';
import { type KeyboardEvent, useId, useLayoutEffect, useState } from 'react';
import { cellCountOf, type Line } from './lines';
import { lineHeight } from './measures';

interface Choice {
  lineId?: string;
  /** Where the line was, for when it has gone. */
  index: number;
  cell: number;
  reveals: boolean;
}

export interface ActiveCell {
  index: number;
  /** 0 is the gutter, and the columns follow. */
  cell: number;
  elementId: string;
  /** For a cell that has been pointed at, and so is in view. */
  pick(index: number, cell: number): void;
  goTo(lineId: string): void;
  /** Returns whether the key is one that moves. */
  moveBy(event: KeyboardEvent<HTMLElement>): boolean;
}

function stepOf({ key, ctrlKey, metaKey, currentTarget }: KeyboardEvent<HTMLElement>): [number, number] | undefined {
  const screenful = Math.floor(currentTarget.clientHeight / lineHeight) - 2;
  const far = Number.POSITIVE_INFINITY;
  const steps: Record<string, [down: number, right: number]> = {
    ArrowUp: [-1, 0],
    ArrowDown: [1, 0],
    ArrowLeft: [0, -1],
    ArrowRight: [0, 1],
    PageUp: [-screenful, 0],
    PageDown: [screenful, 0],
    Home: ctrlKey || metaKey ? [-far, 0] : [0, -far],
    End: ctrlKey || metaKey ? [far, 0] : [0, far],
  };
  return steps[key];
}

function within(count: number, value: number): number {
  return Math.max(0, Math.min(value, count - 1));
}

/** The focus stays on the grid, which names its active cell: a row can then go without taking the focus along. */
export function useActiveCell(lines: Line[]): ActiveCell {
  const prefix = useId();
  const [choice, setChoice] = useState<Choice>({ index: 1, cell: 1, reveals: false });
  const found = lines.findIndex(({ id }) => id === choice.lineId);
  const index = found < 0 ? within(lines.length, choice.index) : found;
  const line = lines[index];
  const cellCount = line ? cellCountOf(line) : 1;
  const cell = within(cellCount, choice.cell);
  const elementId = `${prefix}${index}-${cell}`;

  const reveal = useMemoizedFn(() =>
    document.getElementById(elementId)?.scrollIntoView({ block: 'nearest', inline: 'nearest' }),
  );
  useLayoutEffect(() => {
    if (choice.reveals) reveal();
  }, [choice, reveal]);

  function moveBy(event: KeyboardEvent<HTMLElement>): boolean {
    const step = event.altKey ? undefined : stepOf(event);
    if (!step) return false;
    const [down, right] = step;
    const next = within(lines.length, index + down);
    // The column outlasts a line that has fewer cells.
    const nextCell = right === 0 ? choice.cell : within(cellCount, cell + right);
    setChoice({ lineId: lines[next]?.id, index: next, cell: nextCell, reveals: true });
    return true;
  }

  return {
    index,
    cell,
    elementId,
    moveBy,
    pick: (index, cell) => setChoice({ lineId: lines[index]?.id, index, cell, reveals: false }),
    goTo: (lineId) => setChoice({ ...choice, lineId, reveals: true }),
  };
}
