import type { PaymentTransition } from '@contract/choices';
import type { Payment } from '@contract/payments';
import { useAccess } from '@umijs/max';
import { App } from 'antd';
import { type ReactNode, useState } from 'react';
import type { RowAction } from '@/components/columns';
import { useTranslate } from '@/locales/useTranslate';
import { api } from '@/services/api';
import { openForm } from '@/services/formNavigation';
import { lazyDialog } from '@/widgets/lazyDialog';
import { PaymentSummary } from './PaymentSummary';
import { prompts } from './prompts';

const DecisionDialog = lazyDialog(async () => (await import('./DecisionDialog')).DecisionDialog);

interface PaymentActions {
  actions: RowAction<Payment>[];
  /** Render it once, outside the rows: it has to outlast a row that leaves the list. */
  dialog: ReactNode;
}

export function usePaymentActions({ onDeleted }: { onDeleted?: () => void } = {}): PaymentActions {
  const t = useTranslate();
  const { can } = useAccess();
  const { message } = App.useApp();
  const [asked, setAsked] = useState<{ payment: Payment; action: PaymentTransition }>();

  async function remove({ id, version }: Payment): Promise<void> {
    await api('DELETE /payments/:id', { params: { id }, query: { version } });
    message.success(t('payments.delete.done', { id }));
    onDeleted?.();
  }

  const actions: RowAction<Payment>[] = [
    ...(Object.keys(prompts) as PaymentTransition[]).map((action) => ({
      key: action,
      label: t(`payments.action.${action}`),
      allowed: (payment: Payment) => can(payment, action) || payment.withheld.includes(action),
      disabledReason: ({ withheld }: Payment) =>
        withheld.includes(action)
          ? t(action === 'pay' ? 'payments.withheld.pay' : 'payments.withheld.fail')
          : undefined,
      onClick: (payment: Payment) => setAsked({ payment, action }),
    })),
    {
      key: 'edit',
      label: t('common.edit'),
      allowed: (payment) => can(payment, 'edit'),
      onClick: ({ id }) => openForm(`/payments/${id}/edit`),
    },
    {
      key: 'delete',
      label: t('common.delete'),
      allowed: (payment) => can(payment, 'delete'),
      danger: true,
      confirm: (payment) => ({
        title: t('payments.delete.title', { id: payment.id }),
        description: <PaymentSummary payment={payment} />,
        okText: t('common.delete'),
      }),
      onClick: remove,
    },
  ];

  return { actions, dialog: asked && <DecisionDialog {...asked} onClose={() => setAsked(undefined)} /> };
}
