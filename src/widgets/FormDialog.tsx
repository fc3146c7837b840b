import type { ReactElement, ReactNode } from 'react';
import type { RecordForm } from '@/hooks/useRecordForm';
import { useTranslate } from '@/locales/useTranslate';
import { Dialog } from './Dialog';
import { type FieldDescriptions, SaveOutcome } from './SaveOutcome';

interface FormDialogProps<Values> {
  title: string;
  width?: number;
  editor: RecordForm<Values>;
  fields: FieldDescriptions<Values>;
  onClose: () => void;
  children: ReactNode;
}

/** A record's form in a dialog, with its conflicts and failures above the fields. */
export function FormDialog<Values>({
  editor,
  fields,
  children,
  ...dialogProps
}: FormDialogProps<Values>): ReactElement {
  const t = useTranslate();
  return (
    <Dialog<Values> {...dialogProps} {...editor.formProps} okText={t('common.save')} isDirty={editor.isDirty}>
      <SaveOutcome editor={editor} fields={fields} />
      {children}
    </Dialog>
  );
}
