import type { ImportKind } from '../../../../contract/choices';
import type { ImportLayout } from '../../../../contract/imports';
import type { Localized } from '../../../../contract/language';
import { textLimits } from '../../../../contract/limits';
import { formatPath } from '../../department-tree';
import type { Columns } from './columns';
import type { DateStyle } from './dates';
import { unitOf } from './durations';
import { departmentLevels } from './headers';
import { remembering } from './remembering';
import type { Fault, HoursRow, PersonRow, RowOf } from './types';
import * as values from './values';

export interface RowFormat {
  titles: string[];
  layout: Pick<ImportLayout, 'columns' | 'source'>;
  dates: DateStyle;
}

/** Adds what is wrong to `faults`. Null without a fault is a row of zero length. */
type Read<Value> = (cells: string[], faults: Fault[]) => Value | null;

const noPerson = {
  'en-US': 'The row names nobody. Fill in a name, staff number, mobile or email.',
  'zh-CN': '该行未指明人员。请填写姓名、工号、手机号或邮箱。',
};
const noDate = { 'en-US': 'The date is missing. Write it as 2026-03-15.', 'zh-CN': '缺少日期。请写成 2026-03-15。' };
const noDuration = { 'en-US': 'The hours are missing. Write them as 7:30.', 'zh-CN': '缺少工时。请写成 7:30。' };

function field<Value>(
  column: number | undefined,
  reader: values.CellReader<Value>,
  textOf = (cells: string[]): string | undefined => cells[column ?? -1],
): Read<Value> {
  if (column === undefined) return () => null;
  const read = remembering((text) => values.damageOf(text) ?? reader(text));
  return (cells, faults) => {
    const text = textOf(cells);
    const value = text ? read(text) : null;
    if (!(value instanceof values.Unreadable)) return value;
    faults.push({ column, text: value.text });
    return null;
  };
}

function required<Value>(read: Read<Value>, column: number | undefined, text: Localized): Read<Value> {
  return (cells, faults) => {
    const before = faults.length;
    const value = read(cells, faults);
    if (value === null && faults.length === before) faults.push({ column: column ?? null, text });
    return value;
  };
}

function joinName(first = '', last = ''): string {
  const damaged = [first, last].find(values.damageOf);
  return damaged ?? (/^\p{Script=Han}+$/u.test(last + first) ? last + first : `${first} ${last}`.trim());
}

type Identity = Pick<PersonRow, 'name' | 'mobile' | 'staffNumber' | 'email'>;

function identityField(columns: Columns): Read<Identity> {
  const { name, firstName, lastName } = columns;
  const nameColumn = name ?? firstName ?? lastName;
  const nameOf = (cells: string[]): string =>
    cells[name ?? -1] || joinName(cells[firstName ?? -1], cells[lastName ?? -1]);
  const readName = field(nameColumn, values.readName, nameOf);
  const readMobile = field(columns.mobile, values.readMobile);
  const readStaffNumber = field(columns.staffNumber, values.readStaffNumber);
  const readEmail = field(columns.email, values.readEmail);
  const read: Read<Identity> = (cells, faults) => {
    const identity = {
      name: readName(cells, faults),
      mobile: readMobile(cells, faults),
      staffNumber: readStaffNumber(cells, faults),
      email: readEmail(cells, faults),
    };
    return Object.values(identity).some(Boolean) ? identity : null;
  };
  return required(read, nameColumn ?? columns.staffNumber ?? columns.mobile ?? columns.email, noPerson);
}

function departmentField(titles: string[], column: number | undefined): Read<string[]> {
  const levels = column === undefined ? [] : departmentLevels(titles, column);
  if (levels.length < 2) return field(column, values.readDepartment);
  return field(column, values.readDepartment, (cells) => {
    const names = levels.map((level) => cells[level] ?? '').filter(Boolean);
    return names.find(values.damageOf) ?? formatPath(names);
  });
}

function personReader({ titles, layout: { columns }, dates }: RowFormat): Read<PersonRow> {
  const readIdentity = identityField(columns);
  const readDepartment = departmentField(titles, columns.department);
  const readTitle = field(columns.title, values.readName);
  const readHiredOn = field(columns.hiredOn, values.dateReader(dates));
  const readGrade = field(columns.grade, values.readGrade);
  const readStatus = field(columns.active, values.readStatus);
  return (cells, faults) => {
    const identity = readIdentity(cells, faults);
    const details = {
      department: readDepartment(cells, faults),
      title: readTitle(cells, faults),
      hiredOn: readHiredOn(cells, faults),
      grade: readGrade(cells, faults),
      active: readStatus(cells, faults),
    };
    return identity && { ...identity, ...details };
  };
}

function hoursReader({ titles, layout: { columns, source }, dates }: RowFormat): Read<HoursRow> {
  // Toggl Track writes a dash for no project and for no description.
  const orDash = (read: values.CellReader<string>): values.CellReader<string> =>
    source === 'Toggl Track' ? (text) => (text === '-' ? null : read(text)) : read;
  const unit = unitOf(titles[columns.duration ?? -1] ?? '');
  const readMinutes = required(field(columns.duration, values.durationReader(unit)), columns.duration, noDuration);
  const readIdentity = identityField(columns);
  const readDate = required(field(columns.date, values.dateReader(dates)), columns.date, noDate);
  const readProject = field(columns.project, orDash(values.readName));
  const readProjectCode = field(columns.projectCode, values.readName);
  const readNote = field(columns.note, orDash(values.textReader(textLimits.comment)));
  return (cells, faults) => {
    const minutes = readMinutes(cells, faults);
    if (minutes === 0) return null;
    const identity = readIdentity(cells, faults);
    const date = readDate(cells, faults);
    const project = readProject(cells, faults);
    const projectCode = readProjectCode(cells, faults);
    const note = readNote(cells, faults);
    if (!identity || !date || !minutes) return null;
    const { staffNumber, mobile, email, name } = identity;
    return { staffNumber, mobile, email, name, date, minutes, project, projectCode, note };
  };
}

const readers: { [Kind in ImportKind]: (format: RowFormat) => Read<RowOf<Kind>> } = {
  people: personReader,
  hours: hoursReader,
};

export function rowReader<Kind extends ImportKind>(kind: Kind, format: RowFormat): Read<RowOf<Kind>> {
  return readers[kind](format);
}
