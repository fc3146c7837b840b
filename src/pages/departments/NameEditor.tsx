import type { Department } from '@contract/departments';
import { textLimits } from '@contract/limits';
import { Form, Input, type InputProps, Tooltip } from 'antd';
import type { ReactElement } from 'react';
import { useRecordForm } from '@/hooks/useRecordForm';
import { useTranslate } from '@/locales/useTranslate';
import { api } from '@/services/api';
import styles from './departments.module.css';

interface NameInputProps extends InputProps {
  /** Why the last save failed, if not for the name's own fault. */
  failure: string | undefined;
  onLeave: () => void;
}

/** A row has no room for a message, so it floats beside the field. */
function NameInput({ failure, onLeave, ...inputProps }: NameInputProps): ReactElement {
  const problem = Form.Item.useStatus().errors[0] ?? failure;
  return (
    <Tooltip open={Boolean(problem)} placement="bottomLeft" title={problem && <span role="alert">{problem}</span>}>
      <Input
        {...inputProps}
        autoFocus
        autoComplete="off"
        maxLength={textLimits.name}
        status={problem ? 'error' : undefined}
        // After a conflict, only Enter may overwrite the other person's name. Leaving the window isn't leaving the field.
        onBlur={() => !problem && document.hasFocus() && onLeave()}
      />
    </Tooltip>
  );
}

/** Renames in place: Enter or leaving the field saves, Escape cancels. */
export function NameEditor({ department, onClose }: { department: Department; onClose: () => void }): ReactElement {
  const t = useTranslate();
  const { form, formProps, error, conflict } = useRecordForm({
    record: department,
    toValues: (record) => ({ name: record?.name ?? '' }),
    update: ({ id }, body) => api('PATCH /departments/:id', { params: { id }, body }),
    onSaved: onClose,
  });

  return (
    <Form {...formProps} name={`rename-${department.id}`} className={styles.rename}>
      <Form.Item
        noStyle
        name="name"
        rules={[{ required: true, whitespace: true, message: t('departments.name.required') }]}
      >
        <NameInput
          aria-label={t('departments.rename.label', { name: department.name })}
          failure={conflict ? t('departments.rename.conflict', conflict.theirs) : error}
          onLeave={form.submit}
          onFocus={({ target }) => !form.isFieldTouched('name') && target.select()}
          onKeyDown={({ key, nativeEvent }) => key === 'Escape' && !nativeEvent.isComposing && onClose()}
        />
      </Form.Item>
    </Form>
  );
}
