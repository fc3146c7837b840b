import type { ReactNode } from 'react';
import type { NodeId } from './tree';

export interface TreeColumn<Row> {
  key: string;
  title: ReactNode;
  /** In pixels. */
  width: number;
  align?: 'end';
  /** For the last column: it stays in view while the table scrolls sideways. */
  isPinned?: boolean;
  /** Give `tabIndex` to every control in the cell, so that Tab visits only those of the active row. */
  render(row: Row, tabIndex: 0 | -1): ReactNode;
}

/** A parent of null is the top level. */
export interface TreeDragging<Row> {
  canDrag(row: Row): boolean;
  /** The table itself rules out the row's present parent and its own branch. */
  canDropOn(parent: Row | null): boolean;
  onDrop(row: Row, parent: Row | null): void;
}

export interface TreeTableHandle {
  /** Opens the row's ancestors, then highlights and focuses it, even if the search would hide it. */
  reveal(id: NodeId): void;
  /** Gives the focus back to the active row. */
  focus(): void;
}
