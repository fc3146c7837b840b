import type { Payment } from '@contract/payments';
import { history, Link, useAccess } from '@umijs/max';
import { Button } from 'antd';
import type { ReactElement } from 'react';
import { formatMoney } from '@/components/columns';
import { useApiQuery } from '@/hooks/useApiQuery';
import { useMe } from '@/hooks/useMe';
import { usePaymentsToDo } from '@/hooks/usePaymentsToDo';
import { useTranslate } from '@/locales/useTranslate';
import { PaymentFlag } from '@/widgets/PaymentFlag';
import { PaymentStatus } from '@/widgets/PaymentStatus';
import { TwoLines } from '@/widgets/TwoLines';
import { HomeCard } from './HomeCard';
import styles from './home.module.css';

const pageSize = 5;

function PaymentRows({ payments }: { payments: Payment[] }): ReactElement {
  const me = useMe();
  return (
    <ul className={styles.records}>
      {payments.map((payment) => {
        const { id, purpose, requester, project, amount, currency, status } = payment;
        const details = [`#${id}`, requester.id !== me.id && requester.name, project.name].filter(Boolean).join(' · ');
        return (
          <li key={id}>
            <TwoLines text={purpose} mark={<PaymentFlag payment={payment} />} details={details}>
              <Link to={`/payments/${id}`}>{purpose}</Link>
            </TwoLines>
            <div className={styles.standing}>
              <span>{formatMoney(amount, currency)}</span>
              <div>
                <PaymentStatus status={status} />
              </div>
            </div>
          </li>
        );
      })}
    </ul>
  );
}

/** What finance has to pay, or what was returned to a requester. The latter is rare, so it shows only when there is any. */
export function ToDoCard(): ReactElement | null {
  const t = useTranslate();
  const { canProcessPayments } = useAccess();
  const toDo = usePaymentsToDo(pageSize);
  if (!canProcessPayments && !toDo.data?.total) return null;
  return (
    <HomeCard
      title={t(canProcessPayments ? 'paymentList.view.toPay' : 'paymentList.view.returned')}
      from={toDo}
      listPath="/payments?view=toDo"
      emptyText={t('paymentList.empty.toDo')}
    >
      {(payments) => <PaymentRows payments={payments} />}
    </HomeCard>
  );
}

export function MyRequestsCard(): ReactElement {
  const t = useTranslate();
  const mine = useApiQuery('GET /payments', { query: { view: 'mine', pageSize } });
  return (
    <HomeCard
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
    </HomeCard>
  );
}
