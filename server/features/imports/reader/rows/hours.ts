import { textLimits } from '../../../../../contract/limits';
import { addDays } from '../../../../../contract/weeks';
import { msg } from '../../../../../locales/message';
import { daysOfWeek } from '../days';
import { memoize } from '../memoize';
import { pastMidnight } from '../notices';
import { plain } from '../sheet';
import type { Table } from '../table';
import type { HoursRow } from '../types';
import * as values from '../values';
import { field, identityField, type Read, type RowReader, required } from './fields';

const noDate = msg('importReader.noDate');
const noDuration = msg('importReader.noDuration');
const noSuchDay = msg('importReader.noSuchDay');
const severalDays = msg('importReader.severalDays');
const inDays = msg('importReader.inDays');
const dayOff = /^(?:休息?|off)$/i;

type Entry = Pick<HoursRow, 'date' | 'minutes'>;

function minuteOfDay(text: string): number | [] {
  const [, hours, minutes, half] = /(?:^|[ T])(\d{1,2}):(\d\d)(?::\d\d)? ?([ap]m)?/i.exec(text) ?? [];
  if (!hours) return [];
  return (half ? (Number(hours) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hours)) * 60 + Number(minutes);
}

/** Refuses a range of days. One stretch of work that passes midnight, as a night shift does, is none. */
function dateField({ titles, layout: { columns, source }, dates, notices }: Table): Read<string> {
  const readStart = required(field(columns.date, values.dateReader(dates)), columns.date, noDate);
  const readEnd = field(columns.endDate, values.dateReader(dates));
  const isWeek = /^week/i.test(titles[columns.date ?? -1] ?? '');
  function isOneStretch(cells: string[]): boolean {
    const [from, to] = cells.filter((_, column) => column !== columns.duration).flatMap(minuteOfDay);
    return source !== null || (from !== undefined && to !== undefined && to <= from);
  }
  return (cells, faults) => {
    const start = readStart(cells, faults);
    const end = readEnd(cells, faults) ?? start;
    if (!start || (end === start && !isWeek)) return start;
    if (end === addDays(start, 1) && isOneStretch(cells)) notices.add(pastMidnight);
    else faults.push({ column: columns.endDate ?? columns.date ?? null, text: severalDays });
    return start;
  };
}

function entryInRow(table: Table): Read<Entry[]> {
  const { columns, durationUnit } = table.layout;
  const read = field(columns.duration, values.durationReader(durationUnit ?? 'hours'));
  const readMinutes = required(read, columns.duration, noDuration);
  const readDate = dateField(table);
  // Odoo gives each row's unit a column of its own.
  const unit = table.titles.findIndex((title) =>
    /^(?:unit(?: of measure)?|uom|(?:计量|工时)?单位)$/i.test(plain(title)),
  );
  return (cells, faults) => {
    if (/^(?:days?|day\(s\)|人?[天日])$/i.test(cells[unit] ?? '')) faults.push({ column: unit, text: inDays });
    const minutes = readMinutes(cells, faults);
    if (minutes === 0) return null;
    const date = readDate(cells, faults);
    return date && minutes ? [{ date, minutes }] : [];
  };
}

function entriesByDay({ titles, layout: { columns, durationUnit }, dates, days }: Table): Read<Entry[]> {
  const readDuration = values.durationReader(durationUnit ?? 'hours');
  const readCell: values.CellReader<number> = (text) =>
    values.placeholder.test(text) || dayOff.test(text) ? null : readDuration(text);
  const readers = days.map(({ column }) => field(column, readCell));
  const readWeek = required(field(columns.date, values.dateReader(dates)), columns.date, noDate);
  const weekOf = memoize((date) => (date ? daysOfWeek(days, date, titles[columns.date ?? -1] ?? '') : []));
  return (cells, faults) => {
    const minutesByDay = readers.map((read) => read(cells, faults));
    if (faults.length === 0 && !minutesByDay.some(Boolean)) return null;
    const week = columns.date === undefined ? undefined : weekOf(readWeek(cells, faults) ?? '');
    return days.flatMap(({ column, date: own }, index) => {
      const [date, minutes] = [week ? week[index] : own, minutesByDay[index]];
      if (minutes && date === null) faults.push({ column, text: noSuchDay });
      return date && minutes ? { date, minutes } : [];
    });
  };
}

export function hoursReader(table: Table): RowReader<HoursRow> {
  const { columns, source } = table.layout;
  // Toggl Track writes a dash for no project and for no description.
  const orDash = (read: values.CellReader<string>): values.CellReader<string> =>
    source === 'Toggl Track' ? (text) => (text === '-' ? null : read(text)) : read;
  const readEntries = table.days.length > 0 ? entriesByDay(table) : entryInRow(table);
  const readIdentity = identityField(table);
  const readProject = field(columns.project, orDash(values.readName));
  const readProjectCode = field(columns.projectCode, values.readName);
  const readNote = field(columns.note, orDash(values.textReader(textLimits.comment)));
  return ({ cells }, faults) => {
    const entries = readEntries(cells, faults);
    if (!entries) return [];
    const identity = readIdentity(cells, faults);
    const project = readProject(cells, faults);
    const projectCode = readProjectCode(cells, faults);
    const note = readNote(cells, faults);
    if (!identity) return [];
    const { staffNumber, mobile, email, name } = identity;
    return entries.map(({ date, minutes }) => ({
      staffNumber,
      mobile,
      email,
      name,
      date,
      minutes,
      project,
      projectCode,
      note,
    }));
  };
}
