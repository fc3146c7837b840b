import type { PaymentStatus } from '@contract/choices';
import type { PaymentDetail } from '@contract/payments';
import { Alert } from 'antd';
import type { ReactElement } from 'react';
import { useTranslate } from '@/locales/useTranslate';
import { StuckNotice } from '@/widgets/approvals/StuckNotice';
import styles from './detail.module.css';

const setbacks: Partial<Record<PaymentStatus, 'return' | 'refuse' | 'fail' | 'cancel'>> = {
  returned: 'return',
  refused: 'refuse',
  failed: 'fail',
  cancelled: 'cancel',
};

/** Alerts for a stopped request, a receipt that was used before, and a control that was bypassed. */
export function Notices({ payment }: { payment: PaymentDetail }): ReactElement {
  const t = useTranslate();
  const setback = payment.timeline.findLast(({ action }) => action === setbacks[payment.status]);
  return (
    <>
      {setback && (
        <Alert
          showIcon
          type={payment.status === 'returned' ? 'warning' : 'error'}
          title={t(`approvals.timeline.${setback.action}`, { name: setback.author.name })}
          description={<span className={styles.typed}>{setback.comment}</span>}
        />
      )}
      <StuckNotice approval={payment} />
      {payment.exceptions.length > 0 && (
        <Alert
          showIcon
          type="warning"
          title={t('payments.exceptions')}
          description={payment.exceptions.map((exception) => (
            <div key={exception}>{t(`payments.exception.${exception}`)}</div>
          ))}
        />
      )}
      {payment.withheld.includes('pay') && <Alert showIcon type="info" title={t('payments.withheld.pay')} />}
      {payment.hasDuplicateReceipt && <Alert showIcon type="warning" title={t('payments.duplicate')} />}
    </>
  );
}
