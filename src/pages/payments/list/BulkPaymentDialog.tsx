import { textLimits } from '@contract/limits';
import type { Payment } from '@contract/payments';
import { Flex } from 'antd';
import type { ReactElement } from 'react';
import { formatMoney } from '@/components/columns';
import { sumMoney } from '@/components/MoneyInput';
import { useMe } from '@/hooks/useMe';
import { useTranslate } from '@/locales/useTranslate';
import { api } from '@/services/api';
import { BulkDialog } from '@/widgets/BulkDialog';
import { DuplicateReceiptFlag } from '@/widgets/DuplicateReceiptFlag';
import { TwoLines } from '@/widgets/TwoLines';

export const bulkActions = ['approve', 'pay'] as const;

export interface BulkPaymentDialogProps {
  action: (typeof bulkActions)[number];
  payments: Payment[];
  onClose(hasActed: boolean): void;
}

export function BulkPaymentDialog({ action, payments, onClose }: BulkPaymentDialogProps): ReactElement {
  const t = useTranslate();
  const { currency } = useMe().company;
  const count = payments.length;
  const amount = formatMoney(sumMoney(payments.map((payment) => payment.amount)), currency);
  const reference = {
    label: t('payments.field.bankReference'),
    requiredMessage: t('paymentList.bulk.referenceRequired'),
    maxLength: textLimits.name,
  };

  return (
    <BulkDialog
      title={t(`paymentList.bulk.${action}.title`, { count, amount })}
      okText={t(`paymentList.bulk.${action}`, { count })}
      rows={payments}
      labelOf={({ id }) => `#${id}`}
      renderRow={(payment) => (
        <Flex gap="middle" justify="space-between">
          <TwoLines
            text={`#${payment.id} ${payment.purpose}`}
            mark={<DuplicateReceiptFlag payment={payment} />}
            details={`${payment.payee} · ${action === 'pay' ? payment.account : payment.requester.name}`}
          />
          <strong>{formatMoney(payment.amount, currency)}</strong>
        </Flex>
      )}
      input={action === 'pay' ? reference : undefined}
      act={(entries) => {
        const items = entries.map(({ row: { id, version }, text }) => ({ id, version, reference: text }));
        return api('POST /payments/bulk', { body: { action, items } });
      }}
      onClose={onClose}
    />
  );
}
