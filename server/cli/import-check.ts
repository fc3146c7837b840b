import type { ImportKind } from '../../contract/choices';
import type { Reading, RowOf } from '../features/imports';

const printedKeys: { [Kind in ImportKind]: (keyof RowOf<Kind> & string)[] } = {
  people: ['name', 'mobile', 'staffNumber', 'department', 'title', 'email', 'hiredOn', 'active'],
  hours: ['staffNumber', 'email', 'name', 'date', 'minutes', 'project', 'note'],
};

/** One JSON object a line. Scripts rely on these keys. */
export function printRows<Kind extends ImportKind>(kind: Kind, reading: Reading<RowOf<Kind>>): void {
  for (const { value } of reading.rows) console.log(JSON.stringify(value, printedKeys[kind]));
}
