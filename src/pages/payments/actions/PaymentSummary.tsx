import type { Payment } from '@contract/payments';
import type { ReactElement } from 'react';
import { formatMoney } from '@/components/columns';
import styles from './actions.module.css';

/** What an action is about. It takes the currency, as a confirmation is drawn outside the page. */
export function PaymentSummary({ payment, currency }: { payment: Payment; currency: string }): ReactElement {
  const { purpose, amount, requester, payee, account } = payment;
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
