import type { ReactElement } from 'react';
import { useWaitingPayments } from '@/hooks/useWaitingPayments';
import styles from './WaitingCount.module.css';

/** How many payment requests wait for the signed-in person, if any do. It follows a label. */
export function WaitingCount(): ReactElement | null {
  const count = useWaitingPayments(1).data?.total;
  if (!count) return null;
  return (
    <>
      {' '}
      <span className={styles.count}>{count > 999 ? '999+' : count}</span>
    </>
  );
}
