import type { ReactNode } from 'react';

export interface Subtotal {
  /** Spans the columns before the first figure. */
  label: ReactNode;
  /** By column key. */
  figures: Record<string, ReactNode>;
}

export interface MergedColumn<Row> {
  key: string;
  /** Neighbouring rows for which this is the same share a cell. */
  by(row: Row): string | number | boolean | null | undefined;
}

export interface Merging<Row> {
  /** Outermost first: a cell never reaches past one of the column before. */
  columns: readonly MergedColumn<Row>[];
  /** Closes each run of the outermost column. Gets the run's last row. */
  subtotalOf?(row: Row): Subtotal | undefined;
}

export interface Span {
  rowSpan: number;
  colSpan: number;
}
