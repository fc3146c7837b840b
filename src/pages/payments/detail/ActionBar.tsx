import { PrinterOutlined } from '@ant-design/icons';
import type { Payment, PaymentAction } from '@contract/payments';
import { history } from '@umijs/max';
import { useUpdateEffect } from 'ahooks';
import { Button } from 'antd';
import type { ReactElement } from 'react';
import { ActionButton } from '@/components/ActionButton';
import { useTranslate } from '@/locales/useTranslate';
import { recoverFocus } from '@/widgets/recoverFocus';
import { usePaymentActions } from '../actions';
import styles from './detail.module.css';

/** A request never offers more than one of these at a time. */
const waysForward: readonly string[] = ['submit', 'handle', 'approve', 'pay', 'repay'] satisfies PaymentAction[];

export function ActionBar({ payment }: { payment: Payment }): ReactElement {
  const t = useTranslate();
  const { actions, dialog } = usePaymentActions({ onDeleted: () => history.replace('/payments') });
  // The primary action comes last, as on the other pages.
  const offered = actions.filter(({ allowed }) => allowed?.(payment)).reverse();
  // A decision removes the button that had the focus.
  useUpdateEffect(() => recoverFocus(), [payment.can.join()]);

  return (
    <div className={styles.tools}>
      <Button icon={<PrinterOutlined aria-hidden />} onClick={() => window.print()}>
        {t('payments.print')}
      </Button>
      {offered.length > 0 && (
        <div className={styles.actions}>
          {offered.map(({ key, label, danger, confirm, disabledReason, onClick }) => (
            <ActionButton
              key={key}
              type={waysForward.includes(key) ? 'primary' : 'default'}
              disabledReason={disabledReason?.(payment)}
              onClick={() => onClick(payment)}
              {...(confirm ? { danger, confirm: confirm(payment) } : { danger: false })}
            >
              {label}
            </ActionButton>
          ))}
        </div>
      )}
      {dialog}
    </div>
  );
}
