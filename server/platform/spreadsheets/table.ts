/**
 * `money` is an exact decimal as text, `day` is like 2026-03-15, `time` like 2026-03-15 09:30:00, and `duration` is
 * whole minutes.
 */
export type ColumnKind = 'text' | 'number' | 'money' | 'day' | 'time' | 'duration';

export interface TableColumn {
  title: string;
  /** By default, `text`. */
  kind?: ColumnKind;
  /** In characters. */
  width?: number;
}

export type CellValue = string | number | null;

/** Colours are like #60AA3C. A CSV file gets only the value. */
export interface StyledCell {
  value: CellValue;
  fill?: string;
  ink?: string;
  bold?: boolean;
}

export type Cell = CellValue | StyledCell;

export function styled(cell: Cell): StyledCell {
  return typeof cell === 'object' && cell !== null ? cell : { value: cell };
}

export interface Table {
  /** Of the file, without its ending. */
  name: string;
  columns: TableColumn[];
  rows: AsyncIterable<Cell[]> | Iterable<Cell[]>;
  /** How many columns stay in view, as the header does. */
  frozenColumns?: number;
}
