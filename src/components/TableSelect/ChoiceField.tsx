import { type RefSelectProps, Select, type SelectProps, Tooltip } from 'antd';
import type { ComponentProps, ReactElement, Ref } from 'react';
import { useKitMessages } from '../locale';
import styles from './TableSelect.module.css';
import type { Choice, RowKey } from './types';

const maxLabelsInTooltip = 50;

interface ChoiceFieldProps<Row, Key> extends SelectProps<Key | Key[]> {
  ref?: Ref<RefSelectProps>;
  choice: Choice<Row, Key>;
  /** Overrides Select's ARIA attributes, which point to a list of options that isn't rendered. */
  inputProps: ComponentProps<'input'>;
}

/** The closed field of the dropdown and the modal picker: a label or removable tags, with "+N" for those that don't fit. */
export function ChoiceField<Row, Key extends RowKey>({
  choice,
  inputProps,
  ...selectProps
}: ChoiceFieldProps<Row, Key>): ReactElement {
  const t = useKitMessages();

  const showOmitted: SelectProps['maxTagPlaceholder'] = (omitted) => {
    const labels = omitted.slice(0, maxLabelsInTooltip).map(({ label }) => label);
    return (
      <Tooltip title={labels.join(t('tableSelect.separator')) + (omitted.length > labels.length ? '…' : '')}>
        <span>+{omitted.length}</span>
      </Tooltip>
    );
  };

  return (
    <Select<Key | Key[]>
      allowClear
      maxTagCount="responsive"
      maxTagPlaceholder={showOmitted}
      {...selectProps}
      className={styles.field}
      components={{ input: <input placeholder={undefined} autoComplete="off" {...inputProps} /> }}
      mode={choice.isMultiple ? 'multiple' : undefined}
      options={choice.keys.map((value) => ({ value, label: choice.labelOf(value) }))}
      value={choice.isMultiple ? choice.keys : (choice.keys[0] ?? null)}
      onChange={(left) => choice.change(Array.isArray(left) ? left : [])}
    />
  );
}
