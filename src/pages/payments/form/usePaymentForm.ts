import { receiptTypes } from '@contract/choices';
import type { StoredFile } from '@contract/files';
import { fileLimits } from '@contract/limits';
import type { PaymentDetail, PaymentFields } from '@contract/payments';
import { useLockFn } from 'ahooks';
import { App, Form } from 'antd';
import { useRef, useState } from 'react';
import { type Uploads, useUpload } from '@/components/Upload';
import { useLeaveForm } from '@/hooks/useLeaveForm';
import { useLeaveGuard } from '@/hooks/useLeaveGuard';
import { type RecordForm, useRecordForm } from '@/hooks/useRecordForm';
import { useTranslate } from '@/locales/useTranslate';
import { ApiError } from '@/services/ApiError';
import { api } from '@/services/api';
import { isFileRefused, uploadFile } from '@/services/files';
import { type PaymentValues, toFields, toValues } from './values';

type Intent = 'draft' | 'submit';

interface PaymentEditor extends RecordForm<PaymentValues> {
  uploads: Uploads<StoredFile>;
  /** Which button shows a spinner. */
  pendingIntent: Intent | undefined;
  save(intent: Intent): Promise<void>;
}

const noFiles: readonly StoredFile[] = [];

/** Submitting is saving, then the transition. If that is refused, the form goes on with the draft it has saved. */
export function usePaymentForm(payment: PaymentDetail | undefined): PaymentEditor {
  const t = useTranslate();
  const { message } = App.useApp();
  const leaveForm = useLeaveForm();
  const [pendingIntent, setPendingIntent] = useState<Intent>();
  const [problem, setProblem] = useState<string>();
  // A new request has no live record: this is its draft, if that was changed elsewhere.
  const [newerDraft, setNewerDraft] = useState<PaymentDetail>();
  const justSaved = useRef<PaymentDetail>(undefined);

  const editor = useRecordForm<PaymentValues, PaymentDetail>({
    record: payment ?? newerDraft,
    toValues,
    // The form's rules have checked the required fields.
    create: (values, idempotencyKey) =>
      api('POST /payments', { body: toFields(values) as PaymentFields, idempotencyKey }),
    update: ({ id }, { version, ...changes }) =>
      api('PATCH /payments/:id', { params: { id }, body: { ...toFields(changes), version } }),
    onSaved(saved) {
      justSaved.current = saved;
    },
  });
  const { form } = editor;

  const uploads = useUpload({
    value: Form.useWatch('receipts', { form, preserve: true }) ?? noFiles,
    onChange: (files) => form.setFieldValue('receipts', files),
    upload: uploadFile,
    isRefusal: isFileRefused,
    mode: 'atOnce',
    accept: receiptTypes,
    maxBytes: fileLimits.bytes,
    maxCount: fileLimits.perRecord,
  });
  useLeaveGuard(() => uploads.pending.length > 0);

  function showFirstError(): false {
    const first = form.getFieldsError().find(({ errors }) => errors.length > 0);
    if (first) form.scrollToField(first.name, { focus: true, block: 'center' });
    return false;
  }

  /** Resolves with nothing if the save failed, which the editor then shows. */
  async function saveFields(): Promise<PaymentDetail | undefined> {
    justSaved.current = undefined;
    await editor.formProps.onFinish();
    return justSaved.current;
  }

  async function submit({ id, version }: PaymentDetail): Promise<void> {
    try {
      await api('POST /payments/:id/:action', { params: { id, action: 'submit' }, body: { version } });
      message.success(t('payments.action.submit.done', { id }));
      leaveForm(`/payments/${id}`);
    } catch (error) {
      if (error instanceof ApiError && error.is('stale')) setNewerDraft(error.details.current as PaymentDetail);
      setProblem(t('payments.form.notSubmitted', { id, reason: (error as Error).message }));
    }
  }

  async function validateAndSave(intent: Intent): Promise<void> {
    const isValid = await form.validateFields().then(() => true, showFirstError);
    if (!isValid) return;
    if (!(await uploads.finish())) return setProblem(t('payments.form.uploadsLeft'));
    const saved = await saveFields();
    if (!saved) return;
    if (intent === 'submit') return submit(saved);
    message.success(t('payments.form.saved', { id: saved.id }));
    leaveForm(`/payments/${saved.id}`);
  }

  const save = useLockFn(async (intent: Intent) => {
    setProblem(undefined);
    setPendingIntent(intent);
    await validateAndSave(intent);
    setPendingIntent(undefined);
  });

  return { ...editor, error: problem ?? editor.error, uploads, pendingIntent, save };
}
