import { useLatest } from 'ahooks';
import { FormItemInputContext } from 'antd/es/form/context';
import { type AriaAttributes, type ReactElement, useEffect, useMemo, useState } from 'react';
import { Frame } from './Frame';
import type { FrameProps, GridRow, RowCommands, SavedRow } from './types';
import { useView } from './useView';
import { isValid, newKey, problemsOf, problemsOfTouched, savedKey } from './values';

interface FieldRow {
  /** Absent in a new row. */
  id?: number;
}

export interface EditableTableFieldProps<Row, Values>
  extends FrameProps<Row, Values>,
    Pick<AriaAttributes, 'aria-invalid'> {
  id?: string;
  value?: Values[];
  onChange?: (rows: Values[]) => void;
  /** The rows as saved, by which the definition decides what may be done to each. */
  saved?: readonly Row[];
}

/** The status of the Form.Item around the table changes with each keystroke, and would render every input again. */
const noStatus = {};

// The value goes to the server as it is, so the keys of new rows are kept beside it.
const newKeys = new WeakMap<FieldRow, string>();

function keyOf(row: FieldRow): string {
  if (row.id !== undefined) return savedKey(row.id);
  const key = newKeys.get(row) ?? newKey();
  newKeys.set(row, key);
  return key;
}

function useCommands<Values extends FieldRow>(
  rows: Values[],
  onChange?: (rows: Values[]) => void,
): RowCommands<Values> {
  const latest = useLatest({ rows, onChange });
  return useMemo(() => {
    const set = (next: (rows: Values[]) => Values[]): void => latest.current.onChange?.(next(latest.current.rows));
    function change(key: string, changes: Partial<Values>): void {
      const changed = (row: Values): Values => {
        const next = { ...row, ...changes };
        newKeys.set(next, key);
        return next;
      };
      set((all) => all.map((row) => (keyOf(row) === key ? changed(row) : row)));
    }
    return {
      add(values, at) {
        const row = { ...values };
        set((all) => (at === 'top' ? [row, ...all] : [...all, row]));
        return keyOf(row);
      },
      change,
      apply: change,
      remove: (key) => set((all) => all.filter((row) => keyOf(row) !== key)),
    };
  }, [latest]);
}

/** The same table as a form control: its value is every row, finished or not, and it saves nothing. */
export function EditableTableField<Row extends SavedRow, Values extends FieldRow>(
  props: EditableTableFieldProps<Row, Values>,
): ReactElement {
  const { value = [], onChange, saved = [], summary, 'aria-invalid': invalid, ...frameProps } = props;
  const { columns, blank, mayEdit } = props.definition;
  const items = value.map((values) => ({ key: keyOf(values), values }));
  const view = useView(items, columns);
  const commands = useCommands(value, onChange);

  // When the form refuses the field, the unfinished rows show all their problems, and the first comes into view.
  const [checkedKeys, setCheckedKeys] = useState<string[]>([]);
  const latest = useLatest({ items, columns, reveal: view.reveal });
  useEffect(() => {
    if (!invalid) return;
    const { items, columns, reveal } = latest.current;
    const keys = items.filter(({ values }) => !isValid(columns, values)).map(({ key }) => key);
    setCheckedKeys(keys);
    if (keys[0]) reveal(keys[0]);
  }, [invalid, latest]);

  const rows = view.items.map(({ key, values }): GridRow<Row, Values> => {
    const row = saved.find(({ id }) => id === values.id);
    const isFresh = blank && !row && !checkedKeys.includes(key);
    const problems = isFresh ? problemsOfTouched(columns, values, blank) : problemsOf(columns, values);
    return { key, values, saved: row, isEditing: !row || mayEdit?.(row) !== false, problems };
  });

  return (
    <FormItemInputContext value={noStatus}>
      <Frame {...frameProps} view={view} rows={rows} commands={commands} footer={summary?.(value)} />
    </FormItemInputContext>
  );
}
