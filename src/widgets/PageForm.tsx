import { ProForm, type ProFormProps } from '@ant-design/pro-components';
import { type ReactElement, type ReactNode, useEffect, useRef } from 'react';
import { useLeaveGuard } from '@/hooks/useLeaveGuard';
import type { RecordForm } from '@/hooks/useRecordForm';
import { useTranslate } from '@/locales/useTranslate';
import { type FieldDescriptions, SaveOutcome } from './SaveOutcome';

interface PageFormProps<Values> extends Omit<ProFormProps<Values>, 'children' | 'fields'> {
  editor: RecordForm<Values>;
  fields: FieldDescriptions<Values>;
  saveText?: string;
  children: ReactNode;
}

/** A record's form on a page, with its conflicts and failures above the fields. Leaving with unsaved changes asks first. */
export function PageForm<Values>({
  editor,
  fields,
  saveText,
  children,
  ...formProps
}: PageFormProps<Values>): ReactElement {
  const t = useTranslate();
  useLeaveGuard(editor.isDirty);
  const outcome = useRef<HTMLDivElement>(null);
  // The buttons may be far below the message that says why saving failed.
  useEffect(() => {
    if (editor.error || editor.conflict) outcome.current?.scrollIntoView({ block: 'center' });
  }, [editor.error, editor.conflict]);

  return (
    <ProForm<Values>
      {...editor.formProps}
      autoFocusFirstInput={false}
      scrollToFirstError={{ focus: true, block: 'center' }}
      submitter={{
        searchConfig: { submitText: saveText ?? t('common.save') },
        resetButtonProps: false,
        submitButtonProps: { htmlType: 'submit', preventDefault: true },
      }}
      {...formProps}
    >
      <div ref={outcome}>
        <SaveOutcome editor={editor} fields={fields} />
      </div>
      {children}
    </ProForm>
  );
}
