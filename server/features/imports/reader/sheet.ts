import { importLimits } from '../../../../contract/limits';
import { tooManyCells, tooManyColumns, tooManyRows } from './refusals';
import { simplified } from './simplified';

/** A row with something in it. Whatever kind a cell was, here it is one trimmed line of text. */
export interface SheetRow {
  number: number;
  cells: string[];
  /** One of its formulas adds up other cells. */
  sums?: boolean;
}

export interface Merge {
  column: number;
  lastColumn: number;
  top: number;
  bottom: number;
}

export interface Sheet {
  rows: SheetRow[];
  merges: Merge[];
}

export interface Worksheet {
  name: string;
  hidden: boolean;
  read(rowsWanted?: number): Promise<Sheet>;
}

export interface Workbook {
  sheets: Worksheet[];
  date1904: boolean;
}

/** Stands for a formula that was saved without its result. */
export const uncalculated = '#UNCALCULATED!';

/** The header is looked for in this many rows. */
export const headRows = 100;

/** The median number of cells. */
export function usualWidth(rows: string[][]): number {
  const widths = rows.map(({ length }) => length).sort((a, b) => a - b);
  return widths[Math.floor(widths.length / 2)] ?? 1;
}

/** Gathers rows, and refuses the file as soon as they pass a limit. */
export class RowCollector {
  readonly rows: SheetRow[] = [];
  private cells = 0;

  add(row: SheetRow): void {
    if (!row.cells.some(Boolean)) return;
    this.cells += row.cells.length;
    if (row.cells.length > importLimits.columns) throw tooManyColumns();
    if (this.cells > importLimits.cells) throw tooManyCells();
    if (this.rows.length >= importLimits.rows + headRows) throw tooManyRows();
    this.rows.push(row);
  }
}

const edge = /[\s\u200B\u200E\u200F\u202A-\u202E\u2060\u2066-\u2069]/;

export function oneLine(text: string): string {
  const line = text.replace(/[\t\n\v\f\r\u0085]+/g, ' ');
  let start = 0;
  let end = line.length;
  while (start < end && edge.test(line.charAt(start))) start += 1;
  while (end > start && edge.test(line.charAt(end - 1))) end -= 1;
  return line.slice(start, end);
}

/**
 * For numbers, dates and known words: ASCII digits, plain spaces, simplified Chinese, and no apostrophe that told a
 * spreadsheet to keep it as text.
 */
export function plain(text: string): string {
  return simplified(text.normalize('NFKC'))
    .replace(/\p{Cf}/gu, '')
    .replace(/[‐-―−]/g, '-')
    .replace(/\s+/g, ' ')
    .replace(/^['’`]/, '')
    .trim();
}

/** Gives a merged cell's value to each row that it covers, in its first column. */
export function fillMerged(rows: SheetRow[], merges: Merge[], columns: number[]): void {
  for (const column of columns) {
    const bottoms = new Map(merges.filter((merge) => merge.column === column).map(({ top, bottom }) => [top, bottom]));
    if (bottoms.size === 0) continue;
    let merged = { text: '', bottom: 0 };
    for (const { number, cells } of rows) {
      if (number > merged.bottom) merged = { text: cells[column] ?? '', bottom: bottoms.get(number) ?? 0 };
      else {
        while (cells.length < column) cells.push('');
        cells[column] ||= merged.text;
      }
    }
  }
}
