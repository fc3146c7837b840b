import type { Payment } from '@contract/payments';
import { Card } from 'antd';
import type { ReactElement, ReactNode } from 'react';
import { CopyButton } from '@/components/CopyableInput';
import { formatDateTime, formatMoney } from '@/components/columns';
import { useMe } from '@/hooks/useMe';
import { useTranslate } from '@/locales/useTranslate';
import { PaymentStatus } from '@/widgets/PaymentStatus';
import styles from './detail.module.css';

function Fact({ label, children }: { label: string; children: ReactNode }): ReactElement {
  return (
    <div>
      <dt>{label}</dt>
      <dd>{children}</dd>
    </div>
  );
}

export function FactsCard({ payment }: { payment: Payment }): ReactElement {
  const t = useTranslate();
  const { timeZone } = useMe().company;
  const { requester, department, currency, payee, account, bankReference } = payment;

  return (
    <Card>
      <div className={styles.headline}>
        <strong>{formatMoney(payment.amount, currency)}</strong>
        <PaymentStatus status={payment.status} />
        <p>{payment.purpose}</p>
      </div>
      <dl className={styles.facts}>
        <Fact label={t('payments.field.payee')}>
          {payee} <CopyButton value={payee} />
        </Fact>
        <Fact label={t('payments.field.account')}>
          {account} <CopyButton value={account} />
        </Fact>
        <Fact label={t('payments.field.project')}>{payment.project.name}</Fact>
        <Fact label={t('payments.field.budgetLine')}>{payment.budgetLine.name}</Fact>
        <Fact label={t('payments.requestedBy')}>
          {requester.name}
          <small>{[requester.staffNumber, department?.name].filter(Boolean).join(' · ')}</small>
        </Fact>
        <Fact label={t('payments.createdOn')}>{formatDateTime(payment.createdAt, timeZone)}</Fact>
        {bankReference && <Fact label={t('payments.field.bankReference')}>{bankReference}</Fact>}
      </dl>
    </Card>
  );
}
