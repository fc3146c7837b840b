import { Form, Modal } from 'antd';
import { type ReactElement, type ReactNode, useId } from 'react';
import { useMayDiscard } from '@/hooks/useMayDiscard';
import type { RecordForm } from '@/hooks/useRecordForm';
import { useTranslate } from '@/locales/useTranslate';
import { DialogFocus } from './DialogFocus';
import styles from './FormDialog.module.css';
import { type FieldDescriptions, SaveOutcome } from './SaveOutcome';

interface FormDialogProps<Values> {
  title: string;
  width?: number;
  editor: RecordForm<Values>;
  fields: FieldDescriptions<Values>;
  onClose: () => void;
  children: ReactNode;
}

/** A record's form in a dialog, open for as long as it is rendered. Closing it with unsaved changes asks first. */
export function FormDialog<Values>({
  title,
  width,
  editor,
  fields,
  onClose,
  children,
}: FormDialogProps<Values>): ReactElement {
  const t = useTranslate();
  const mayDiscard = useMayDiscard();
  const formId = useId();

  async function close(): Promise<void> {
    if (!editor.isDirty() || (await mayDiscard())) onClose();
  }

  return (
    <Modal
      open
      centered
      title={title}
      width={width}
      classNames={{
        wrapper: styles.wrapper,
        container: styles.container,
        header: styles.header,
        footer: styles.footer,
      }}
      mask={{ closable: false }}
      okText={t('common.save')}
      okButtonProps={{ htmlType: 'submit', form: formId }}
      confirmLoading={editor.isSaving}
      onCancel={close}
    >
      <DialogFocus>
        <Form {...editor.formProps} name={formId} layout="vertical" scrollToFirstError={{ focus: true }}>
          <SaveOutcome editor={editor} fields={fields} />
          {children}
        </Form>
      </DialogFocus>
    </Modal>
  );
}
