import type { ImportKind } from '../../../../contract/choices';
import type { ReadOptions } from '../../../../contract/imports';
import { eachInTurns } from '../../../platform/chunks';
import { type DateStyle, parseDate } from './dates';
import { openFile } from './file';
import { rowReader } from './rows';
import { findTable, type Table } from './table';
import type { Fault, Reading, RowOf } from './types';

export type * from './types';

const shifted: Fault = {
  column: null,
  text: {
    'en-US': 'The row has more cells than the header. Put quotes around any value that holds the separator.',
    'zh-CN': '该行的单元格比表头多。请给含有分隔符的内容加上引号。',
  },
};

/** In a text file, a separator that should have been quoted moves the cells after it into the wrong columns. */
function shiftDetector({ layout, titles, rows }: Table): (cells: string[]) => boolean {
  if (layout.encoding === null) return () => false;
  // Some programs end every row but the header with a separator.
  const allLonger = rows.every(({ cells }) => cells.length > titles.length);
  const width = titles.length + Number(allLonger);
  return (cells) => cells.length > width || Boolean(cells[titles.length]);
}

/** Dates are spelled out, since a few rows alone may not settle their order. */
function cellsFinder({ layout, rows }: Table, dates: DateStyle): Reading<unknown>['cellsOf'] {
  const dateColumn = layout.columns.date ?? layout.columns.hiredOn;
  let byNumber: Map<number, string[]> | undefined;
  return (number) => {
    byNumber ??= new Map(rows.map((row) => [row.number, row.cells]));
    const cells = byNumber.get(number) ?? [];
    return layout.headers.map((_, column) => {
      const text = cells[column] ?? '';
      return column === dateColumn ? (parseDate(text, dates) ?? text) : text;
    });
  };
}

/** Reads a CSV, TSV or XLSX file. Throws a `Refusal` if it can't be read at all. */
export async function readRows<Kind extends ImportKind>(
  kind: Kind,
  content: Buffer,
  options: ReadOptions,
): Promise<Reading<RowOf<Kind>>> {
  const file = await openFile(kind, content, options);
  const table = await findTable(kind, file, options);
  const { layout, question = null, titles } = table;
  const dates = { order: layout.dateOrder, date1904: file.date1904 };
  const cellsOf = cellsFinder(table, dates);
  const reading: Reading<RowOf<Kind>> = { layout, question, rows: [], unread: [], skipped: 0, cellsOf };
  if (question) return reading;

  const read = rowReader(kind, { titles, layout, dates });
  const isShifted = shiftDetector(table);
  await eachInTurns(table.rows, ({ number, cells }) => {
    const faults = isShifted(cells) ? [shifted] : [];
    const value = faults.length === 0 ? read(cells, faults) : null;
    if (faults.length > 0) reading.unread.push({ number, faults });
    else if (value) reading.rows.push({ number, value });
    else reading.skipped += 1;
  });
  return reading;
}
