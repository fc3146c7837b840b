import { requestLimits } from '@contract/limits';
import type { Payment } from '@contract/payments';
import { useAccess } from '@umijs/max';
import { type ReactNode, useState } from 'react';
import { ActionButton } from '@/components/ActionButton';
import type { ListSelection } from '@/components/ListTable';
import { useMe } from '@/hooks/useMe';
import { useTranslate } from '@/locales/useTranslate';
import { BulkPaymentDialog, type BulkPaymentDialogProps, bulkActions } from './BulkPaymentDialog';

interface BulkActions {
  /** None for somebody who neither approves nor pays, or while the list shows a status that needs neither. */
  selection: Omit<ListSelection<Payment>, 'labelOf'> | undefined;
  dialog: ReactNode;
}

function isDecidable(status: string): status is 'approval' | 'approved' {
  return status === 'approval' || status === 'approved';
}

export function useBulkActions(pageRows: Payment[], shownStatus: string | undefined): BulkActions {
  const t = useTranslate();
  const me = useMe();
  const { can, canProcessPayments, canDelegate } = useAccess();
  const [batch, setBatch] = useState<BulkPaymentDialogProps>();
  const isSelectable = (payment: Payment): boolean => bulkActions.some((action) => can(payment, action));

  function disabledReason(payment: Payment): string | undefined {
    const { status, requester } = payment;
    if (isSelectable(payment)) return undefined;
    if (!isDecidable(status)) return t('paymentList.unselectable.status');
    return t(`paymentList.unselectable.${requester.id === me.id ? 'own' : status}`);
  }

  function actions(selected: Payment[], clear: () => void): ReactNode {
    function onClose(hasActed: boolean): void {
      setBatch(undefined);
      if (hasActed) clear();
    }
    return bulkActions.map((action) => {
      const payments = selected.filter((payment) => can(payment, action));
      const isTooMany = payments.length > requestLimits.bulkRecords;
      return (
        payments.length > 0 && (
          <ActionButton
            key={action}
            size="small"
            type={payments.length === selected.length ? 'primary' : 'default'}
            disabledReason={isTooMany ? t('bulk.tooMany', { count: requestLimits.bulkRecords }) : undefined}
            onClick={() => setBatch({ action, payments, onClose })}
          >
            {t(`paymentList.bulk.${action}`, { count: payments.length })}
          </ActionButton>
        )
      );
    });
  }

  const decides = canProcessPayments || canDelegate || pageRows.some(isSelectable);
  return {
    selection: decides && (!shownStatus || isDecidable(shownStatus)) ? { disabledReason, actions } : undefined,
    dialog: batch && <BulkPaymentDialog {...batch} />,
  };
}
