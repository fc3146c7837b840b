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

export interface Table {
  /** Of the file, without its ending. */
  name: string;
  columns: TableColumn[];
  rows: AsyncIterable<CellValue[]> | Iterable<CellValue[]>;
}
