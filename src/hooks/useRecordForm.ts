import type { ProFormProps } from '@ant-design/pro-components';
import { useMemoizedFn } from 'ahooks';
import { Form, type FormInstance } from 'antd';
import { useEffect, useRef, useState } from 'react';
import { ApiError } from '@/services/ApiError';
import { randomKey } from '@/services/randomKey';
import { changedFields, clearErrors, showFieldErrors } from './formFields';

interface Versioned {
  /** A string, such as a hash, shows that the record has changed but not which version is newer. */
  version: number | string;
}

interface RecordFormOptions<Values, Saved extends Versioned> {
  /** The record to edit, in the latest version that the page has. Without one, the form creates. */
  record?: Saved;
  /** The form's values for a record, or for a new one. */
  toValues(record: Saved | undefined): Values;
  create?(values: Values, idempotencyKey: string): Promise<Saved>;
  update(record: Saved, changes: Partial<Values> & { version: Saved['version'] }): Promise<Saved>;
  onSaved(record: Saved): void;
}

/** What somebody else saved while the form was open, beside what the form held. */
export interface Conflict<Values> {
  fields: (keyof Values & string)[];
  theirs: Values;
  mine: Values;
}

export interface RecordForm<Values> {
  form: FormInstance<Values>;
  formProps: Pick<
    ProFormProps<Values>,
    'form' | 'initialValues' | 'loading' | 'omitNil' | 'dateFormatter' | 'onValuesChange'
  > & { onFinish(): Promise<void> };
  isDirty(): boolean;
  /** A failure that belongs to no field. */
  error: string | undefined;
  conflict: Conflict<Values> | undefined;
}

/** Saves a form without losing edits. A failure keeps what was typed, and a conflict shows both versions. */
export function useRecordForm<Values extends object, Saved extends Versioned>(
  options: RecordFormOptions<Values, Saved>,
): RecordForm<Values> {
  const { record, toValues, create, update, onSaved } = options;
  const [form] = Form.useForm<Values>();
  const [initialValues] = useState(() => toValues(record));
  const [idempotencyKey] = useState(randomKey);
  const [outcome, setOutcome] = useState<Pick<RecordForm<Values>, 'error' | 'conflict'>>();
  const [isSaving, setSaving] = useState(false);
  const isSubmitting = useRef(false);
  // The version that the typed changes are relative to.
  const base = useRef(record);

  const typedChanges = (): Partial<Values> => changedFields(toValues(base.current), form.getFieldsValue(true));
  const isDirty = (): boolean => Object.keys(typedChanges()).length > 0;

  const rebase = useMemoizedFn((onto: Saved, kept: Partial<Values>): void => {
    base.current = onto;
    form.setFieldsValue({ ...toValues(onto), ...kept } as Parameters<typeof form.setFieldsValue>[0]);
  });

  const followIfUntouched = useMemoizedFn((live: Saved | undefined): void => {
    const isLater = typeof live?.version === 'number' && live.version > Number(base.current?.version);
    if (isLater && !isDirty()) rebase(live, {});
  });
  useEffect(() => followIfUntouched(record), [record, followIfUntouched]);

  function showConflict(current: Saved): void {
    const theirs = toValues(current);
    const fields = Object.keys(changedFields(toValues(base.current), theirs)) as Conflict<Values>['fields'];
    setOutcome({ error: undefined, conflict: { fields, theirs, mine: form.getFieldsValue(true) } });
    rebase(current, typedChanges());
  }

  async function save(): Promise<Saved> {
    const edited = base.current;
    if (edited) return isDirty() ? update(edited, { ...typedChanges(), version: edited.version }) : edited;
    if (!create) throw new Error('This form has neither a record nor a way to create one');
    return create(form.getFieldsValue(true), idempotencyKey);
  }

  async function submit(): Promise<void> {
    if (isSubmitting.current) return;
    isSubmitting.current = true;
    setSaving(true);
    try {
      const saved = await save();
      rebase(saved, {});
      setOutcome(undefined);
      onSaved(saved);
    } catch (error) {
      if (error instanceof ApiError && error.is('stale')) showConflict(error.details.current as Saved);
      else setOutcome({ error: showFieldErrors(form, error), conflict: undefined });
    } finally {
      isSubmitting.current = false;
      setSaving(false);
    }
  }

  return {
    form,
    formProps: {
      form,
      initialValues: initialValues as ProFormProps['initialValues'],
      loading: isSaving,
      // ProForm would otherwise leave a cleared field out of the changes, and search every value for dates.
      omitNil: false,
      dateFormatter: false,
      onFinish: submit,
      onValuesChange: (changed) => clearErrors(form, changed),
    },
    isDirty,
    error: outcome?.error,
    conflict: outcome?.conflict,
  };
}
