import { App, Form, Modal } from 'antd';
import { type ReactElement, type ReactNode, useId } from 'react';
import type { RecordForm } from '@/hooks/useRecordForm';
import { useTranslate } from '@/locales/useTranslate';
import { DialogFocus } from './DialogFocus';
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
  const { modal } = App.useApp();
  const formId = useId();

  function close(): void {
    if (!editor.isDirty()) return void onClose();
    modal.confirm({
      title: t('form.discard.title'),
      okText: t('form.discard.ok'),
      okButtonProps: { danger: true },
      cancelText: t('form.discard.cancel'),
      focusable: { autoFocusButton: 'cancel' },
      onOk: onClose,
    });
  }

  return (
    <Modal
      open
      centered
      title={title}
      width={width}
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
