import { textLimits } from '@contract/limits';
import type { Payment } from '@contract/payments';
import { Flex } from 'antd';
import type { ReactElement } from 'react';
import { formatMoney } from '@/components/columns';
import { sumMoney } from '@/components/MoneyInput';
import { useTranslate } from '@/locales/useTranslate';
import { api } from '@/services/api';
import { BulkDialog } from '@/widgets/BulkDialog';
import { PaymentFlag } from '@/widgets/PaymentFlag';
import { TwoLines } from '@/widgets/TwoLines';

export interface BulkPaymentDialogProps {
  payments: Payment[];
  onClose(hasActed: boolean): void;
}

/** One sum for each currency, as the company's may have changed between two requests. */
function totalOf(payments: Payment[]): string {
  const sumIn = (code: string): string =>
    sumMoney(payments.flatMap(({ amount, currency }) => (currency === code ? amount : [])));
  return [...new Set(payments.map(({ currency }) => currency))]
    .map((code) => formatMoney(sumIn(code), code))
    .join(' + ');
}

export function BulkPaymentDialog({ payments, onClose }: BulkPaymentDialogProps): ReactElement {
  const t = useTranslate();
  const count = payments.length;
  const reference = {
    label: t('payments.field.bankReference'),
    requiredMessage: t('payments.reference.required'),
    maxLength: textLimits.name,
  };

  return (
    <BulkDialog
      title={t('paymentList.bulk.pay.title', { count, amount: totalOf(payments) })}
      okText={t('paymentList.bulk.pay', { count })}
      rows={payments}
      labelOf={({ id }) => `#${id}`}
      renderRow={(payment) => (
        <Flex gap="middle" justify="space-between">
          <TwoLines
            text={`#${payment.id} ${payment.purpose}`}
            mark={<PaymentFlag payment={payment} />}
            details={`${payment.payee} · ${payment.account}`}
          />
          <strong>{formatMoney(payment.amount, payment.currency)}</strong>
        </Flex>
      )}
      input={reference}
      act={(entries) => {
        const items = entries.map(({ row: { id, version }, text }) => ({ id, version, reference: text }));
        return api('POST /payments/bulk', { body: { action: 'pay', items } });
      }}
      onClose={onClose}
    />
  );
}
