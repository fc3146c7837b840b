import type { Payment } from '@contract/payments';
import { history, Link } from '@umijs/max';
import { Button } from 'antd';
import type { ReactElement } from 'react';
import { formatMoney } from '@/components/columns';
import { useLiveData } from '@/hooks/useLiveData';
import { useMe } from '@/hooks/useMe';
import { useWaitingPayments } from '@/hooks/useWaitingPayments';
import { useTranslate } from '@/locales/useTranslate';
import { api } from '@/services/api';
import { DuplicateReceiptFlag } from '@/widgets/DuplicateReceiptFlag';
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
        const { id, purpose, requester, project, amount, status } = payment;
        const details = [`#${id}`, requester.id !== me.id && requester.name, project.name].filter(Boolean).join(' · ');
        return (
          <li key={id}>
            <TwoLines text={purpose} mark={<DuplicateReceiptFlag payment={payment} />} details={details}>
              <Link to={`/payments/${id}`}>{purpose}</Link>
            </TwoLines>
            <div className={styles.standing}>
              <span>{formatMoney(amount, me.company.currency)}</span>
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

export function WaitingCard(): ReactElement {
  const t = useTranslate();
  const waiting = useWaitingPayments(pageSize);
  return (
    <HomeCard
      title={t('paymentList.view.waiting')}
      from={waiting}
      listPath="/payments?view=waiting"
      emptyText={t('paymentList.empty.waiting')}
    >
      {(payments) => <PaymentRows payments={payments} />}
    </HomeCard>
  );
}

export function MyRequestsCard(): ReactElement {
  const t = useTranslate();
  const mine = useLiveData(() => api('GET /payments', { query: { view: 'mine', pageSize } }), { topics: ['payments'] });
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
