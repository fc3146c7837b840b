import { history, useAccess } from '@umijs/max';
import { Button } from 'antd';
import type { ReactElement } from 'react';
import { useApiQuery } from '@/hooks/useApiQuery';
import { usePaymentsToDo } from '@/hooks/usePaymentsToDo';
import { useTranslate } from '@/locales/useTranslate';
import { ListCard, rowsPerCard } from '@/widgets/summaries/ListCard';
import { PaymentRows } from '@/widgets/summaries/PaymentRows';

/** What finance has to pay, or what was returned to a requester. Returns are rare, so that card hides while empty. */
export function ToDoCard(): ReactElement | null {
  const t = useTranslate();
  const { canProcessPayments } = useAccess();
  const toDo = usePaymentsToDo(rowsPerCard);
  if (!canProcessPayments && !toDo.data?.total) return null;
  return (
    <ListCard
      title={t(canProcessPayments ? 'paymentList.view.toPay' : 'paymentList.view.returned')}
      from={toDo}
      listPath="/payments?view=toDo"
      emptyText={t('paymentList.empty.toDo')}
    >
      {(payments) => <PaymentRows payments={payments} />}
    </ListCard>
  );
}

export function MyRequestsCard(): ReactElement {
  const t = useTranslate();
  const mine = useApiQuery('GET /payments', { query: { view: 'mine', pageSize: rowsPerCard } });
  return (
    <ListCard
      title={t('home.mine')}
      from={mine}
      listPath="/payments?view=mine"
      emptyText={t('paymentList.empty.mine')}
      action={
        <Button size="small" onClick={() => history.push('/payments/new')}>
          {t('paymentList.add')}
        </Button>
      }
    >
      {(payments) => <PaymentRows payments={payments} />}
    </ListCard>
  );
}
