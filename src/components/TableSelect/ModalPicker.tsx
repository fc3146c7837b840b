import { TableOutlined } from '@ant-design/icons';
import type { RefSelectProps } from 'antd';
import { type ReactElement, useRef, useState } from 'react';
import { flushSync } from 'react-dom';
import { ChoiceField } from './ChoiceField';
import { PickerDialog } from './PickerDialog';
import type { DialogOptions, PickerProps, RowKey } from './types';

export function ModalPicker<Row, Key extends RowKey>({
  source,
  choice,
  modal,
  ...fieldProps
}: PickerProps<Row, Key> & { modal: DialogOptions }): ReactElement {
  const [isOpen, setOpen] = useState(false);
  const field = useRef<RefSelectProps>(null);

  function close(): void {
    // An open dialog traps the focus, so it can only be moved afterwards.
    flushSync(() => setOpen(false));
    field.current?.focus();
  }

  return (
    <>
      <ChoiceField
        {...fieldProps}
        ref={field}
        choice={choice}
        open={false}
        onOpenChange={setOpen}
        showSearch={false}
        suffix={<TableOutlined aria-hidden />}
        inputProps={{ 'aria-haspopup': 'dialog', 'aria-autocomplete': 'none' }}
      />
      {isOpen && <PickerDialog {...modal} source={source} choice={choice} onClose={close} />}
    </>
  );
}
