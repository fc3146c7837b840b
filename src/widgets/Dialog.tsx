import { ModalForm, type ModalFormProps } from '@ant-design/pro-components';
import type { ButtonProps } from 'antd';
import { type ReactElement, type ReactNode, useId } from 'react';
import { useLeaveGuard } from '@/hooks/useLeaveGuard';
import { useMayDiscard } from '@/hooks/useMayDiscard';
import styles from './Dialog.module.css';
import { DialogFocus } from './DialogFocus';

interface DialogProps<Values> extends Omit<ModalFormProps<Values>, 'children' | 'modalProps'> {
  okText: string;
  okButtonProps?: ButtonProps;
  cancelText?: string;
  /** While it returns true, closing the dialog or leaving the page asks first. */
  isDirty(): boolean;
  onClose(): void;
  children: ReactNode;
}

/** Pro's ModalForm as every dialog here uses it. It is open for as long as it is rendered. */
export function Dialog<Values>(props: DialogProps<Values>): ReactElement {
  const { okText, okButtonProps, cancelText, isDirty, onClose, children, ...formProps } = props;
  const mayDiscard = useMayDiscard();
  const formId = useId();
  useLeaveGuard(isDirty);

  async function close(): Promise<void> {
    if (!isDirty() || (await mayDiscard())) onClose();
  }

  return (
    <ModalForm<Values>
      open
      name={formId}
      width={480}
      autoFocusFirstInput={false}
      scrollToFirstError={{ focus: true }}
      modalProps={{
        centered: true,
        classNames: {
          wrapper: styles.wrapper,
          container: styles.container,
          header: styles.header,
          footer: styles.footer,
        },
        mask: { closable: false },
        okText,
        cancelText,
        onCancel: close,
      }}
      // A native submit button, unlike Pro's `isKeyPressSubmit`, ignores the Enter that ends a Chinese composition.
      submitter={{ submitButtonProps: { ...okButtonProps, htmlType: 'submit', form: formId, preventDefault: true } }}
      {...formProps}
    >
      <DialogFocus>{children}</DialogFocus>
    </ModalForm>
  );
}
