import type { ImportKind } from '../../../../contract/choices';
import { importLimits } from '../../../../contract/limits';
import { msg } from '../../../../locales/message';
import { forEachYielding } from '../../../platform/chunks';
import { parseDate } from './dates';
import { openFile } from './file';
import { tooManyRows } from './refusals';
import type { RowReader } from './rows/fields';
import { hoursReader } from './rows/hours';
import { noticesOfPeople, personReader } from './rows/people';
import { findTable, type Table } from './table';
import type { Fault, PersonRow, ReaderOptions, Reading, RowOf } from './types';

export type * from './types';

const readers: { [Kind in ImportKind]: (table: Table, today: string) => RowReader<RowOf<Kind>> } = {
  people: personReader,
  hours: hoursReader,
};

const shifted: Fault = { column: null, text: msg('importReader.shifted') };

/** In a text file, a separator that should have been quoted moves the cells after it into the wrong columns. */
function shiftDetector({ layout, titles, rows }: Table): (cells: string[]) => boolean {
  if (layout.sheet !== null) return () => false;
  // Some programs end every row but the header with a separator.
  const allLonger = rows.every(({ cells }) => cells.length > titles.length);
  const width = titles.length + Number(allLonger);
  return (cells) => cells.length > width || Boolean(cells[titles.length]);
}

const unitSigns = { hours: '', minutes: ' min', seconds: ' s' };

/** Dates and units are spelled out, since a few rows alone may not settle them. */
function cellsFinder({ layout, rows, dates }: Table): Reading<unknown>['cellsOf'] {
  const { date, endDate, hiredOn, leftOn, duration } = layout.columns;
  let byNumber: Map<number, string[]> | undefined;
  return (number) => {
    byNumber ??= new Map(rows.map((row) => [row.number, row.cells]));
    const cells = byNumber.get(number) ?? [];
    return layout.headers.map((_, column) => {
      const text = cells[column] ?? '';
      if (column === duration && /^\d+$/.test(text)) return text + unitSigns[layout.durationUnit ?? 'hours'];
      return [date, endDate, hiredOn, leftOn].includes(column) ? (parseDate(text, dates) ?? text) : text;
    });
  };
}

async function readTable<Row>(table: Table, read: RowReader<Row>, reading: Reading<Row>): Promise<void> {
  const isShifted = shiftDetector(table);
  await forEachYielding(table.rows, (row) => {
    const { number } = row;
    const faults = isShifted(row.cells) ? [shifted] : [];
    const values = faults.length === 0 ? read(row, faults) : [];
    if (faults.length > 0) reading.unread.push({ number, faults });
    else if (values.length === 0) reading.skipped += 1;
    else for (const value of values) reading.rows.push({ number, value });
    if (reading.rows.length > importLimits.rows) throw tooManyRows();
  });
}

/** Reads a text file or a workbook. Throws a `Refusal` if it can't be read at all. */
export async function readRows<Kind extends ImportKind>(
  kind: Kind,
  content: Buffer,
  options: ReaderOptions,
): Promise<Reading<RowOf<Kind>>> {
  const table = await findTable(kind, await openFile(kind, content, options), options);
  const { layout, question = null, listedAsLeavers } = table;
  const reading: Reading<RowOf<Kind>> = {
    layout,
    question,
    notices: [],
    rows: [],
    unread: [],
    skipped: 0,
    listedAsLeavers,
    cellsOf: cellsFinder(table),
  };
  if (!question) await readTable(table, readers[kind](table, options.today), reading);
  const ofPeople = kind === 'people' && !question ? noticesOfPeople(table, reading as Reading<PersonRow>) : [];
  return { ...reading, notices: [...table.notices, ...ofPeople].filter((notice) => notice !== undefined) };
}
