import type { PaymentDetail } from '@contract/payments';
import { Card } from 'antd';
import type { ReactElement } from 'react';
import { useTranslate } from '@/locales/useTranslate';
import { Chain } from './Chain';
import styles from './detail.module.css';

export function ChainCard({ payment }: { payment: PaymentDetail }): ReactElement {
  const t = useTranslate();
  return (
    <Card title={t('payments.chain')}>
      {payment.status !== 'approval' && <p className={styles.hint}>{t('payments.chain.afterFinance')}</p>}
      <Chain steps={payment.chain} />
    </Card>
  );
}
