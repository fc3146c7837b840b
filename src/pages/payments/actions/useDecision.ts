import type { PaymentTransition } from '@contract/choices';
import type { Decision, Payment } from '@contract/payments';
import { useLockFn } from 'ahooks';
import { App, Form, type FormInstance } from 'antd';
import { useState } from 'react';
import { showFieldErrors } from '@/hooks/formFields';
import { useTranslate } from '@/locales/useTranslate';
import { ApiError } from '@/services/ApiError';
import { api } from '@/services/api';

type Remarks = Omit<Decision, 'version'>;

export interface DecisionOptions {
  payment: Payment;
  action: PaymentTransition;
  onClose(): void;
}

interface DecisionState {
  form: FormInstance<Remarks>;
  /** The request as the person sees it. It moves on only after a stale save, so nothing is decided unseen. */
  shown: Payment;
  isSaving: boolean;
  error: string | undefined;
  decide(remarks: Remarks): Promise<void>;
}

export function useDecision({ payment, action, onClose }: DecisionOptions): DecisionState {
  const t = useTranslate();
  const { message } = App.useApp();
  const [form] = Form.useForm<Remarks>();
  const [shown, setShown] = useState(payment);
  const [isSaving, setSaving] = useState(false);
  const [error, setError] = useState<string>();

  const decide = useLockFn(async (remarks: Remarks) => {
    const { id, version } = shown;
    setSaving(true);
    setError(undefined);
    try {
      await api('POST /payments/:id/:action', { params: { id, action }, body: { ...remarks, version } });
      message.success(t(`payments.action.${action}.done`, { id }));
      onClose();
    } catch (failure) {
      if (failure instanceof ApiError && failure.is('stale')) setShown(failure.details.current as Payment);
      else setError(showFieldErrors(form, failure));
    } finally {
      setSaving(false);
    }
  });

  return { form, shown, isSaving, error, decide };
}
