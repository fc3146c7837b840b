import type { ImportKind } from '../../../../contract/choices';
import type { ImportLayout, ReadOptions } from '../../../../contract/imports';
import { importLimits, textLimits } from '../../../../contract/limits';
import { withoutAsides } from './asides';
import { type Columns, chosenColumns, detectColumns, missingColumns } from './columns';
import { settleDateOrder } from './dates';
import type { OpenedFile } from './file';
import { departmentLevels, findHeader, rateHeader, sourceOf } from './headers';
import { type Question, whichColumns, whichHeaderRow } from './questions';
import { emptyFile, noDataRows, noSuchHeader, tooManyRows } from './refusals';
import { fillMerged, headRows, type Sheet, type SheetRow, usualWidth } from './sheet';
import { readEmail, readMobile } from './values';

export interface Table {
  layout: ImportLayout;
  question: Question | undefined;
  titles: string[];
  /** Only those that hold data. */
  rows: SheetRow[];
}

const examplesShown = 3;
const longestExample = 100;

/** Stands above the first row, as wide as most rows are. */
function blankHeader(rows: SheetRow[]): SheetRow {
  return { number: 0, cells: Array(usualWidth(rows.slice(0, headRows).map(({ cells }) => cells))).fill('') };
}

/** A value such as “Employee” is a known title too, so a row that says how to reach somebody is no sure header. */
function couldBeData(kind: ImportKind, { cells }: SheetRow): boolean {
  const isContact = (text: string): boolean => [readMobile, readEmail].some((read) => typeof read(text) === 'string');
  return rateHeader(kind, cells) === 0 || cells.some((text) => text.length <= textLimits.email && isContact(text));
}

function headerOf(kind: ImportKind, { rows, merges }: Sheet, chosen: number | undefined): SheetRow {
  if (chosen === 0) return blankHeader(rows);
  // In a header of two rows, the titles that need only one are merged down.
  const head = structuredClone(rows.slice(0, headRows));
  const inHead = merges.filter(({ top }) => top <= (head.at(-1)?.number ?? 0));
  const columns = new Set(inHead.map(({ column }) => column).filter((column) => column < importLimits.columns));
  fillMerged(head, inHead, [...columns]);
  const header =
    chosen === undefined ? findHeader(kind, head) : head.concat(rows).find(({ number }) => number === chosen);
  if (!header) throw chosen === undefined ? emptyFile() : noSuchHeader(chosen);
  return header;
}

function describeColumns(titles: string[], rows: SheetRow[]): ImportLayout['headers'] {
  const head = rows.slice(0, headRows);
  const width = rows.reduce(
    (widest, { cells }) => Math.max(widest, cells.findLastIndex(Boolean)),
    titles.findLastIndex(Boolean),
  );
  return Array.from({ length: width + 1 }, (_, column) => ({
    title: titles[column] ?? '',
    examples: [...new Set(head.flatMap(({ cells }) => cells[column]?.slice(0, longestExample) || []))].slice(
      0,
      examplesShown,
    ),
  }));
}

async function dataRows(
  kind: ImportKind,
  { rows, merges }: Sheet,
  titles: string[],
  columns: Columns,
): Promise<SheetRow[]> {
  // Hours merged over several rows were worked once.
  const { duration: _, date, department, ...others } = columns;
  const levels = department === undefined ? [] : departmentLevels(titles, department);
  fillMerged(rows, merges, [...levels, ...Object.values(others)]);
  const data = await withoutAsides(kind, titles, columns, rows);
  // Only now, since a subtotal is known by having no date of its own.
  if (date !== undefined) fillMerged(rows, merges, [date]);
  return data;
}

/** Finds the header, what its columns stand for and the order of its dates, unless the options say. */
export async function findTable(kind: ImportKind, file: OpenedFile, options: ReadOptions): Promise<Table> {
  const header = headerOf(kind, file, options.headerRow);
  const titles = header.cells;
  const doubt =
    options.headerRow === undefined && couldBeData(kind, header) ? whichHeaderRow(header.number) : undefined;
  const body = file.rows.filter(({ number }) => number > header.number);
  const headers = describeColumns(titles, body);
  const { columns, question } = options.columns
    ? { columns: chosenColumns(kind, options.columns, headers.length) }
    : detectColumns(kind, titles, body);
  const missing = missingColumns(kind, columns);

  const rows = missing.length > 0 ? body : await dataRows(kind, { ...file, rows: body }, titles, columns);
  if (rows.length === 0 && !doubt) throw noDataRows();
  if (rows.length > importLimits.rows) throw tooManyRows();
  const dates = await settleDateOrder(rows, columns.date ?? columns.hiredOn ?? -1, options.dateOrder);

  return {
    layout: {
      ...file.origin,
      source: kind === 'hours' ? sourceOf(titles) : null,
      headerRow: header.number,
      headers,
      columns,
      dateOrder: dates.order,
    },
    question: file.question ?? doubt ?? (missing.length > 0 ? whichColumns(missing) : (question ?? dates.question)),
    titles,
    rows,
  };
}
