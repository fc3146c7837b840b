import { type Message, msg } from '../../../../../locales/message';
import { formatPath, listsSeveral } from '../../../department-tree';
import { readDepartment } from '../departments';
import { departmentLevels } from '../headers';
import { memoize } from '../memoize';
import { leaversRead, levelsByHyphen, readAsOneDepartment, rowsWithOnlyName } from '../notices';
import type { SheetRow } from '../sheet';
import { isMarkedAsLeaver, namesLeavers } from '../statuses';
import type { Table } from '../table';
import type { Fault, PersonRow, Reading } from '../types';
import * as values from '../values';
import { field, identityField, type Read, type RowReader } from './fields';

const activeButLeft = msg('importReader.activeButLeft');
/** Some systems write the day that their calendar starts on for no date. */
const epoch = '1970-01-01';

function departmentField({ titles, layout: { columns, source }, notices }: Table): Read<string[]> {
  const { department: column } = columns;
  const levels = column === undefined ? [] : departmentLevels(titles, column);
  if (levels.length > 1) {
    return field(column, readDepartment, (cells) => {
      const names = levels.map((level) => cells[level] ?? '').filter(Boolean);
      const unfit = names.find((name) => values.damageOf(name) ?? listsSeveral(name));
      return unfit ?? formatPath(names.map((name) => name.replace(/^"([^"]+)"$/, '$1')));
    });
  }
  return field(column, (text) => {
    if (source !== 'DingTalk' || !/^[^"]+-[^"]+$/.test(text)) return readDepartment(text);
    notices.add(levelsByHyphen);
    return readDepartment(text.replaceAll('-', '/'));
  });
}

type ReadActive = (row: SheetRow, faults: Fault[], hiredOn: string | null) => boolean | null;

/** A leaving date or a heading can only deactivate: where there is none, the status stays as it is. */
function activeField({ layout: { columns }, dates, statuses, listedAsLeavers }: Table, today: string): ReadActive {
  const checkStatus = field(columns.active, values.readName);
  const readLeftOn = field(columns.leftOn, values.dateReader(dates));
  return ({ number, cells }, faults, hiredOn) => {
    checkStatus(cells, faults);
    const status = statuses.get(cells[columns.active ?? -1] ?? '') ?? null;
    const leftOn = readLeftOn(cells, faults) ?? epoch;
    // Somebody who was hired again keeps the date of leaving the first time.
    const hasLeft = leftOn > epoch && leftOn < today && leftOn >= (hiredOn ?? epoch);
    if (status && hasLeft) faults.push({ column: columns.leftOn ?? null, text: activeButLeft });
    return hasLeft || listedAsLeavers.has(number) ? false : status;
  };
}

export function personReader(table: Table, today: string): RowReader<PersonRow> {
  const { columns } = table.layout;
  const readIdentity = identityField(table);
  const readPath = departmentField(table);
  const readTitle = field(columns.title, values.readTitle);
  const readHiredOn = field(columns.hiredOn, values.dateReader(table.dates));
  const readGrade = field(columns.grade, values.readGrade);
  const readActive = activeField(table, today);
  const isForLeavers = memoize(namesLeavers);
  return (row, faults) => {
    const { cells } = row;
    const identity = readIdentity(cells, faults);
    const details = {
      department: readPath(cells, faults),
      title: readTitle(cells, faults),
      hiredOn: readHiredOn(cells, faults),
      grade: readGrade(cells, faults),
    };
    const status = readActive(row, faults, details.hiredOn);
    const isMarked = isMarkedAsLeaver(identity?.name ?? '') || details.department?.some((name) => isForLeavers(name));
    const active = isMarked ? false : status;
    return identity ? [{ ...identity, ...details, active }] : [];
  };
}

/** Such as “Sales, EMEA”, or the “Sales HQ” that a line break makes of HQ/Sales and HQ/Legal. */
function couldBeList(name: string, level: number, path: string[]): boolean {
  if (level < path.length - 1 && name.endsWith(` ${path[0]}`)) return true;
  return /[,，、]|部 \S+部$/.test(name) && !/\band\b|[&与和及]/i.test(name);
}

/** What was read in the likeliest way, though it could be meant in another. */
export function noticesOfPeople({ rows, layout }: Table, reading: Reading<PersonRow>): (Message | undefined)[] {
  const people = reading.rows.map(({ value }) => value);
  const departments = new Set(people.flatMap(({ department }) => department?.filter(couldBeList) ?? []));
  const lone = rows.filter(({ cells }) => cells[layout.columns.name ?? -1] && cells.filter(Boolean).length === 1);
  return [
    leaversRead(people.filter(({ active }) => active === false).length),
    readAsOneDepartment([...departments]),
    lone.length < rows.length ? rowsWithOnlyName(lone) : undefined,
  ];
}
