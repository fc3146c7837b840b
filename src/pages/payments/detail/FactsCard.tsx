import { ProDescriptions, type ProDescriptionsColumn } from '@ant-design/pro-components';
import type { Payment } from '@contract/payments';
import { Card, Divider } from 'antd';
import type { ReactElement } from 'react';
import { CopyButton } from '@/components/CopyableInput';
import { formatDateTime, formatMoney } from '@/components/columns';
import { useMe } from '@/hooks/useMe';
import { useTranslate } from '@/locales/useTranslate';
import { PaymentStatus } from '@/widgets/PaymentStatus';
import styles from './detail.module.css';

export function FactsCard({ payment }: { payment: Payment }): ReactElement {
  const t = useTranslate();
  const { timeZone } = useMe().company;
  const { requester, department, currency, payee, account, bankReference } = payment;
  const withCopy = (value: string): ReactElement => (
    <span>
      {value} <CopyButton value={value} />
    </span>
  );
  const columns: ProDescriptionsColumn<Payment>[] = [
    { title: t('payments.field.payee'), render: () => withCopy(payee) },
    { title: t('payments.field.account'), render: () => withCopy(account) },
    { title: t('payments.field.project'), dataIndex: ['project', 'name'] },
    { title: t('payments.field.budgetLine'), dataIndex: ['budgetLine', 'name'] },
    {
      title: t('payments.requestedBy'),
      render: () => [requester.name, requester.staffNumber, department?.name].filter(Boolean).join(' · '),
    },
    { title: t('payments.createdOn'), render: () => formatDateTime(payment.createdAt, timeZone) },
    { title: t('payments.field.bankReference'), dataIndex: 'bankReference', hideInDescriptions: !bankReference },
  ];

  return (
    <Card>
      <div className={styles.headline}>
        <strong>{formatMoney(payment.amount, currency)}</strong>
        <PaymentStatus status={payment.status} />
        <p>{payment.purpose}</p>
      </div>
      <Divider size="middle" />
      <ProDescriptions dataSource={payment} columns={columns} column={{ xs: 1, sm: 2, md: 2, lg: 1, xl: 2, xxl: 2 }} />
    </Card>
  );
}
