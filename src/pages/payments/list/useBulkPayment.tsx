import { requestLimits } from '@contract/limits';
import type { Payment } from '@contract/payments';
import { useAccess } from '@umijs/max';
import { type ReactNode, useState } from 'react';
import { ActionButton } from '@/components/ActionButton';
import type { ListSelection } from '@/components/ListTable';
import { useMe } from '@/hooks/useMe';
import { useTranslate } from '@/locales/useTranslate';
import { lazyDialog } from '@/widgets/lazyDialog';
import type { BulkPaymentDialogProps } from './BulkPaymentDialog';

const BulkPaymentDialog = lazyDialog(async () => (await import('./BulkPaymentDialog')).BulkPaymentDialog);

interface BulkPayment {
  /** None for somebody who doesn't pay, or while the list shows a status that can't be paid. */
  selection: Omit<ListSelection<Payment>, 'labelOf'> | undefined;
  dialog: ReactNode;
}

export function useBulkPayment(shownStatus = 'approved'): BulkPayment {
  const t = useTranslate();
  const me = useMe();
  const { can, canProcessPayments } = useAccess();
  const [batch, setBatch] = useState<BulkPaymentDialogProps>();

  function disabledReason(payment: Payment): string | undefined {
    if (can(payment, 'pay')) return undefined;
    if (payment.withheld.includes('pay')) return t('payments.withheld.pay');
    const isOwn = payment.status === 'approved' && payment.requester.id === me.id;
    return t(isOwn ? 'paymentList.unselectable.own' : 'paymentList.unselectable.status');
  }

  function actions(payments: Payment[], clear: () => void): ReactNode {
    function onClose(hasActed: boolean): void {
      setBatch(undefined);
      if (hasActed) clear();
    }
    const isTooMany = payments.length > requestLimits.bulkRecords;
    return (
      <ActionButton
        size="small"
        type="primary"
        disabledReason={isTooMany ? t('bulk.tooMany', { count: requestLimits.bulkRecords }) : undefined}
        onClick={() => setBatch({ payments, onClose })}
      >
        {t('paymentList.bulk.pay', { count: payments.length })}
      </ActionButton>
    );
  }

  return {
    selection: canProcessPayments && shownStatus === 'approved' ? { disabledReason, actions } : undefined,
    dialog: batch && <BulkPaymentDialog {...batch} />,
  };
}
