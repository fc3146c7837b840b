import type { PaymentTransition } from '@contract/choices';
import { textLimits } from '@contract/limits';
import type { Decision, Payment } from '@contract/payments';
import { useAccess } from '@umijs/max';
import { Alert, App } from 'antd';
import { type ReactElement, useState } from 'react';
import { useTranslate } from '@/locales/useTranslate';
import { ApiError } from '@/services/ApiError';
import { api } from '@/services/api';
import { openNextInInbox } from '@/services/inboxNavigation';
import { ActionDialog } from '@/widgets/ActionDialog';
import { CommentItem } from '@/widgets/approvals/CommentItem';
import { ProFormText } from '@/widgets/proFields';
import { PaymentSummary } from './PaymentSummary';
import { prompts } from './prompts';

interface DecisionDialogProps {
  payment: Payment;
  action: PaymentTransition;
  onClose(): void;
}

export function DecisionDialog({ payment, action, onClose }: DecisionDialogProps): ReactElement {
  const t = useTranslate();
  const { can } = useAccess();
  const { message } = App.useApp();
  // Live updates are ignored, so that nobody decides on a version they haven't seen. A conflict shows the new one.
  const [shown, setShown] = useState(payment);
  const { id, version, status } = shown;
  const { needs, isDangerous } = prompts[action];
  const isPossible = can(shown, action);

  async function decide(remarks: Omit<Decision, 'version'>): Promise<void> {
    try {
      await api('POST /payments/:id/:action', { params: { id, action }, body: { ...remarks, version } });
    } catch (failure) {
      if (failure instanceof ApiError && failure.is('stale')) return setShown(failure.details.current as Payment);
      throw failure;
    }
    message.success(t(`payments.action.${action}.done`, { id }));
    onClose();
    await openNextInInbox();
  }

  const context = (
    <>
      <PaymentSummary payment={shown} />
      <span>{t(`payments.action.${action}.effect`)}</span>
      {shown.hasDuplicateReceipt && <Alert type="warning" showIcon title={t('payments.duplicate')} />}
      {version !== payment.version && (
        <Alert
          type="warning"
          showIcon
          title={t(isPossible ? 'payments.stale.check' : 'payments.stale.over', {
            status: t(`payments.field.status.${status}`),
          })}
        />
      )}
    </>
  );

  return (
    <ActionDialog
      title={t(`payments.action.${action}.title`, { id })}
      okText={t(`payments.action.${action}`)}
      isDangerous={isDangerous}
      isDisabled={!isPossible}
      context={context}
      act={decide}
      onClose={onClose}
    >
      {needs === 'reference' && (
        <ProFormText
          name="reference"
          label={t('payments.field.bankReference')}
          rules={[{ required: true, whitespace: true, message: t('payments.reference.required') }]}
          fieldProps={{ maxLength: textLimits.name }}
        />
      )}
      <CommentItem isReason={needs === 'reason'} />
    </ActionDialog>
  );
}
