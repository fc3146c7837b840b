import { useRequest } from 'ahooks';
import { useState } from 'react';
import type { Choice, MultipleValue, RowKey, RowSource, SingleValue } from './types';

/** Keeps the row for each selected key, whether it was passed in, picked or looked up. */
export function useChoice<Row, Key extends RowKey>(
  control: SingleValue<Row, Key> | MultipleValue<Row, Key>,
  { keyOf, labelOf, lookUp }: RowSource<Row, Key>,
  knownRows: Row[] = [],
): Choice<Row, Key> {
  // State would be too late: a row is stored and passed to `onChange` within one event.
  const [remembered] = useState(() => new Map<Key, Row>());
  const known = new Map(knownRows.map((row) => [keyOf(row), row]));
  const rowOf = (key: Key): Row | undefined => known.get(key) ?? remembered.get(key);
  const rowsOf = (keys: Key[]): Row[] => keys.map(rowOf).filter((row) => row !== undefined);

  function remember(rows: Row[]): void {
    for (const row of rows) remembered.set(keyOf(row), row);
  }

  const keys = [control.value ?? []].flat() as Key[];
  const missing = keys.filter((key) => rowOf(key) === undefined);
  const lookup = useRequest(() => lookUp(missing).then(remember), {
    ready: missing.length > 0,
    refreshDeps: [JSON.stringify(missing)],
    // A value without a row shows as itself, and stays in the field.
    onError: () => undefined,
  });

  return {
    isMultiple: control.multiple === true,
    keys,
    rowsOf,
    remember,
    labelOf(key) {
      const row = rowOf(key);
      if (row !== undefined) return labelOf(row);
      return lookup.loading ? '…' : String(key);
    },
    pick(before, key) {
      if (!control.multiple) return [key];
      return before.includes(key) ? before.filter((other) => other !== key) : [...before, key];
    },
    change(next) {
      if (control.multiple) control.onChange?.(next, rowsOf(next));
      else control.onChange?.(next[0] ?? null, rowsOf(next)[0]);
    },
  };
}
