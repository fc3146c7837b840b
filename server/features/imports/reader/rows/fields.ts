import { type Message, msg } from '../../../../../locales/message';
import { keyOf } from '../headers';
import { memoize } from '../memoize';
import type { SheetRow } from '../sheet';
import type { Table } from '../table';
import type { Fault, PersonRow } from '../types';
import * as values from '../values';

/** Adds what is wrong to `faults`. */
export type Read<Value> = (cells: string[], faults: Fault[]) => Value | null;

/** Adds what is wrong to `faults`. No value and no fault is a row of zero length. */
export type RowReader<Value> = (row: SheetRow, faults: Fault[]) => Value[];

const noPerson = msg('importReader.noPerson');

export function field<Value>(
  column: number | undefined,
  reader: values.CellReader<Value>,
  textOf = (cells: string[]): string | undefined => cells[column ?? -1],
): Read<Value> {
  if (column === undefined) return () => null;
  const read = memoize((text) => values.damageOf(text) ?? reader(text));
  return (cells, faults) => {
    const text = textOf(cells);
    const value = text ? read(text) : null;
    if (!(value instanceof values.Unreadable)) return value;
    faults.push({ column, text: value.text });
    return null;
  };
}

export function required<Value>(read: Read<Value>, column: number | undefined, text: Message): Read<Value> {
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

export function identityField({ titles, layout: { columns } }: Table): Read<Identity> {
  const { name, firstName, lastName } = columns;
  const nameColumn = name ?? firstName ?? lastName;
  // BambooHR's “Last name, First name”.
  const isReversed = keyOf(titles[name ?? -1] ?? '') === 'lastnamefirstname';
  const inOrder = (text = ''): string => (isReversed ? text.replace(/^([^,]+), ?([^,]+)$/, '$2 $1') : text);
  const nameOf = (cells: string[]): string =>
    inOrder(cells[name ?? -1]) || joinName(cells[firstName ?? -1], cells[lastName ?? -1]);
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
