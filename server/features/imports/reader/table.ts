import type { ImportKind } from '../../../../contract/choices';
import type { ImportLayout, ReadOptions } from '../../../../contract/imports';
import { importLimits } from '../../../../contract/limits';
import { withoutAsides } from './asides';
import { chosenColumns, detectColumns, missingColumns } from './columns';
import { settleDateOrder } from './dates';
import type { OpenedFile } from './file';
import { departmentLevels, findHeader, sourceOf } from './headers';
import { type Question, whichColumns } from './questions';
import { emptyFile, noDataRows, noSuchHeader, tooManyRows } from './refusals';
import { fillMerged, headRows, type SheetRow } from './sheet';

export interface Table {
  layout: ImportLayout;
  question: Question | undefined;
  titles: string[];
  /** Only those that hold data. */
  rows: SheetRow[];
}

const examplesShown = 3;
const longestExample = 100;

function headerOf(kind: ImportKind, rows: SheetRow[], chosen: number | undefined): SheetRow {
  const header = chosen === undefined ? findHeader(kind, rows) : rows.find(({ number }) => number === chosen);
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

function fillMergedColumns(
  rows: SheetRow[],
  file: OpenedFile,
  titles: string[],
  columns: ImportLayout['columns'],
): void {
  if (file.merges.length === 0) return;
  // Hours merged over several rows were worked once.
  const { duration: _, department, ...others } = columns;
  const levels = department === undefined ? [] : departmentLevels(titles, department);
  for (const column of [...levels, ...Object.values(others)]) fillMerged(rows, file.merges, column);
}

/** Finds the header, what its columns stand for and the order of its dates, unless the options say. */
export async function findTable(kind: ImportKind, file: OpenedFile, options: ReadOptions): Promise<Table> {
  const header = headerOf(kind, file.rows, options.headerRow);
  const titles = header.cells;
  const body = file.rows.slice(file.rows.indexOf(header) + 1);
  const headers = describeColumns(titles, body);
  const { columns, question } = options.columns
    ? { columns: chosenColumns(kind, options.columns, headers.length) }
    : detectColumns(kind, titles, body);
  const missing = missingColumns(kind, columns);

  const rows = missing.length > 0 ? body : await withoutAsides(kind, titles, columns, body);
  if (rows.length === 0) throw noDataRows();
  if (rows.length > importLimits.rows) throw tooManyRows();
  fillMergedColumns(body, file, titles, columns);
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
    question: file.question ?? (missing.length > 0 ? whichColumns(missing) : (question ?? dates.question)),
    titles,
    rows,
  };
}
