import type { PaymentStatus } from '@contract/choices';
import type { PaymentDetail } from '@contract/payments';
import { Alert } from 'antd';
import type { ReactElement } from 'react';
import { useTranslate } from '@/locales/useTranslate';
import styles from './detail.module.css';

const setbacks: Partial<Record<PaymentStatus, 'return' | 'refuse' | 'fail'>> = {
  returned: 'return',
  refused: 'refuse',
  failed: 'fail',
};

/** What a reader must not miss: why the request was stopped, and a receipt that was used before. */
export function Notices({ payment }: { payment: PaymentDetail }): ReactElement {
  const t = useTranslate();
  const setback = payment.timeline.findLast(({ action }) => action === setbacks[payment.status]);
  return (
    <>
      {setback && (
        <Alert
          showIcon
          type={payment.status === 'returned' ? 'warning' : 'error'}
          title={t(`payments.timeline.${setback.action}`, { name: setback.author.name })}
          description={<span className={styles.typed}>{setback.comment}</span>}
        />
      )}
      {payment.hasDuplicateReceipt && <Alert showIcon type="warning" title={t('payments.duplicate')} />}
    </>
  );
}
