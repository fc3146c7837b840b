import type { ImportKind } from '../../../../contract/choices';
import type { ImportLayout } from '../../../../contract/imports';
import { importLimits } from '../../../../contract/limits';
import type { Message } from '../../../../locales/message';
import { type Columns, chosenColumns, detectColumns, missingColumns, namedColumns } from './columns';
import { type DateColumns, settleDateOrder } from './date-order';
import type { DateStyle } from './dates';
import { type DayColumn, type DayTitle, findDayTitles, holdsPeriods, settleDays } from './days';
import { inferUnit, unitOf } from './durations';
import type { OpenedFile } from './file';
import { captionsOf, couldBeData, describeColumns, headerOf } from './header-row';
import { departmentLevels, sourceOf } from './headers';
import { type SortedRows, sortRows } from './non-data-rows';
import { columnsLeftOut, rowsLeftOut, sheetRead } from './notices';
import { whichColumns, whichHeaderRow } from './questions';
import { hoursOfPeriods, noDataRows, tooManyRows } from './refusals';
import { fillMerged, plain, type SheetRow } from './sheet';
import { lookForLeavers, settleStatuses } from './statuses';
import type { Question, ReaderOptions, Remarks } from './types';

export interface Table {
  layout: ImportLayout;
  question: Question | undefined;
  /** Reading the rows adds to them. */
  notices: Set<Message | undefined>;
  titles: string[];
  /** Only those that hold data. */
  rows: SheetRow[];
  dates: DateStyle;
  days: DayColumn[];
  /** What each value in the status column means. */
  statuses: Map<string, boolean | null>;
  listedAsLeavers: Set<number>;
}

interface Mapping extends Remarks {
  titles: string[];
  columns: Columns;
  dayTitles: DayTitle[];
}

function mapColumns(
  kind: ImportKind,
  titles: string[],
  body: SheetRow[],
  width: number,
  options: ReaderOptions,
): Mapping {
  const chosen = options.columns ?? namedColumns(options.column, titles, width);
  const isByRow = kind === 'people' || (chosen.duration ?? -1) >= 0;
  const dayTitles = isByRow ? [] : findDayTitles(titles);
  // Beside a column for each day, “Hours” is their total, and a date matters only as the week of Monday to Sunday.
  const unread = dayTitles[0] && { duration: -1, endDate: -1, ...(dayTitles[0].style !== 'weekday' && { date: -1 }) };
  const settled = { ...chosen, ...unread };
  const detected = options.columns ? { columns: settled } : detectColumns(kind, titles, body, settled);
  return { ...detected, titles, columns: chosenColumns(kind, detected.columns, width), dayTitles };
}

function columnsRead({ titles, columns: { department, ...others } }: Mapping): number[] {
  return [...(department === undefined ? [] : departmentLevels(titles, department)), ...Object.values(others)];
}

async function dataRows(
  kind: ImportKind,
  file: OpenedFile,
  mapping: Mapping,
  captions: string[],
  options: ReaderOptions,
): Promise<SortedRows> {
  const { titles, columns, dayTitles } = mapping;
  const { duration, date, endDate } = columns;
  // Hours merged over several rows were worked once.
  const shared = columnsRead(mapping).filter((column) => ![duration, date, endDate].includes(column));
  fillMerged(file.rows, file.merges, shared);
  const unit = options.durationUnit ?? unitOf(titles[duration ?? -1] ?? '') ?? 'hours';
  const shape = { titles, columns, days: dayTitles.map(({ column }) => column), unit };
  const sorted = await sortRows(kind, shape, file, captions);
  // Only now, since a subtotal is known by having no date of its own.
  fillMerged(file.rows, file.merges, [date ?? [], endDate ?? []].flat());
  return sorted;
}

function datesOf(
  kind: ImportKind,
  { titles, columns, dayTitles }: Mapping,
  header: SheetRow,
  rows: SheetRow[],
): DateColumns {
  const areClose = kind === 'hours';
  if (dayTitles[0]?.style === 'date')
    return { rows: [header], columns: dayTitles.map(({ column }) => column), areClose };
  const { date, endDate, hiredOn, leftOn } = columns;
  const weekdays = titles.findIndex((title) => /^(?:星期|周几|weekday|day|day of week)$/i.test(plain(title)));
  return {
    rows,
    columns: [date, endDate, hiredOn, leftOn].filter((at) => at !== undefined),
    weekdays,
    areClose,
    ahead: leftOn,
  };
}

function unreadColumns(headers: ImportLayout['headers'], mapping: Mapping, rows: SheetRow[]): number[] {
  const read = new Set([...columnsRead(mapping), ...mapping.dayTitles.map(({ column }) => column)]);
  return headers.flatMap(({ title }, column) =>
    !read.has(column) && (title || rows.some(({ cells }) => cells[column])) ? column : [],
  );
}

/** The people about whom nothing that is read says whether they have left. */
function rowsWithoutStatus(kind: ImportKind, { data, leavers }: SortedRows, columns: Columns): SheetRow[] {
  if (kind !== 'people' || columns.active !== undefined) return [];
  return data.filter(({ number, cells }) => !leavers.has(number) && !cells[columns.leftOn ?? -1]);
}

/** Finds the header, what its columns stand for and how their values are written, unless the options say. */
export async function findTable(kind: ImportKind, file: OpenedFile, options: ReaderOptions): Promise<Table> {
  const header = headerOf(kind, file, options.headerRow);
  const titles = header.cells;
  const isSure = options.headerRow !== undefined || !couldBeData(kind, header);
  const body = file.rows.filter(({ number }) => number > header.number);
  const headers = describeColumns(titles, body);
  const mapping = mapColumns(kind, titles, body, headers.length, options);
  const { columns, dayTitles } = mapping;
  const missing = missingColumns(kind, columns, dayTitles.length > 0);

  const captions = captionsOf(file, header);
  const unsorted: SortedRows = { data: body, nonData: [], leavers: new Set() };
  const sorted =
    missing.length > 0 ? unsorted : await dataRows(kind, { ...file, rows: body }, mapping, captions, options);
  const rows = sorted.data;
  if (rows.length === 0 && isSure) throw noDataRows();
  if (rows.length > importLimits.rows) throw tooManyRows();

  const source = sourceOf(titles);
  const dateOrder = await settleDateOrder(datesOf(kind, mapping, header, rows), options);
  const dates = { order: dateOrder.order, date1904: file.date1904 };
  const timesheet = settleDays(dayTitles, { titles, rows, dates, hasDateColumn: 'date' in columns }, options.firstDay);
  if (holdsPeriods(timesheet.days)) throw hoursOfPeriods();
  const unit = kind === 'people' ? null : (options.durationUnit ?? unitOf(titles[columns.duration ?? -1] ?? ''));
  const durations: Awaited<ReturnType<typeof inferUnit>> =
    unit === undefined ? await inferUnit(rows, columns.duration ?? -1, source) : { unit };
  const status = await settleStatuses(rows, columns.active, titles, options.statuses);
  const leftOut = unreadColumns(headers, mapping, rows);
  const isChosen = Boolean(options.columns ?? options.column?.active);
  const leavers = await lookForLeavers(rowsWithoutStatus(kind, sorted, columns), leftOut, titles, isChosen);

  const layout: ImportLayout = {
    ...file.origin,
    source,
    headerRow: header.number,
    headers,
    columns,
    dateOrder: dates.order,
    durationUnit: durations.unit,
    days: timesheet.days.map(({ column, date }) => ({ column, date })),
    statuses: status.statuses,
  };
  // In the order of asking: each answer may change what follows it.
  const remarks: Remarks[] = [
    file,
    { question: isSure ? undefined : whichHeaderRow(header.number) },
    { question: missing.length > 0 ? whichColumns(missing) : mapping.question, notice: rowsLeftOut(sorted.nonData) },
    leavers,
    dateOrder,
    timesheet,
    durations,
    status,
  ];
  const notices = [
    layout.sheet === null ? undefined : sheetRead(layout.sheet, layout.sheets),
    columnsLeftOut(leftOut, titles),
    ...remarks.map(({ notice }) => notice),
  ];
  return {
    layout,
    question: remarks.find(({ question }) => question)?.question,
    notices: new Set(file.question ? [] : notices),
    titles,
    rows,
    dates,
    days: timesheet.days,
    statuses: status.meanings,
    listedAsLeavers: sorted.leavers,
  };
}
