import type { Payment } from '@contract/payments';
import type { ReactElement } from 'react';
import { formatMoney } from '@/components/columns';
import styles from './actions.module.css';

/** What an action is about. */
export function PaymentSummary({ payment }: { payment: Payment }): ReactElement {
  const { purpose, amount, currency, requester, payee, account } = payment;
  return (
    <div className={styles.summary}>
      <span>{purpose}</span>
      <strong>{formatMoney(amount, currency)}</strong>
      <small>
        {requester.name} → {payee} · {account}
      </small>
    </div>
  );
}
