import type { ReactElement } from 'react';
import { DropdownPicker } from './DropdownPicker';
import { ModalPicker } from './ModalPicker';
import type { DialogOptions, FieldProps, MultipleValue, RowKey, RowSource, SingleValue } from './types';
import { useChoice } from './useChoice';

interface CommonProps<Row, Key extends RowKey> extends FieldProps {
  source: RowSource<Row, Key>;
  /** Rows of the value that the caller has already. They needn't be in the source. */
  knownRows?: Row[];
  /** Picks in a modal. Without it, the table is in the dropdown. */
  modal?: DialogOptions;
}

export type SingleTableSelectProps<Row, Key extends RowKey> = CommonProps<Row, Key> & SingleValue<Row, Key>;
export type MultipleTableSelectProps<Row, Key extends RowKey> = CommonProps<Row, Key> & MultipleValue<Row, Key>;

/** A form control for choosing rows that a label alone can't tell apart. */
export function TableSelect<Row, Key extends RowKey>(
  props: SingleTableSelectProps<Row, Key> | MultipleTableSelectProps<Row, Key>,
): ReactElement {
  const { source, knownRows, modal, multiple, value, onChange, ...fieldProps } = props;
  const choice = useChoice(props, source, knownRows);
  const pickerProps = { ...fieldProps, source, choice };
  return modal ? <ModalPicker {...pickerProps} modal={modal} /> : <DropdownPicker {...pickerProps} />;
}
