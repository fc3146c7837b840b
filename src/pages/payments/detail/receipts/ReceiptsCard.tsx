import type { PaymentDetail } from '@contract/payments';
import { Card, Typography } from 'antd';
import type { ReactElement } from 'react';
import { useTranslate } from '@/locales/useTranslate';
import { ReceiptTile } from './ReceiptTile';
import styles from './receipts.module.css';

export function ReceiptsCard({ payment: { id, receipts } }: { payment: PaymentDetail }): ReactElement {
  const t = useTranslate();
  return (
    <Card title={t('payments.field.receipts')}>
      {receipts.length === 0 ? (
        <Typography.Text type="secondary">{t('payments.receipt.none')}</Typography.Text>
      ) : (
        <ul className={styles.tiles}>
          {receipts.map((receipt) => (
            <ReceiptTile key={receipt.id} paymentId={id} receipt={receipt} />
          ))}
        </ul>
      )}
    </Card>
  );
}
