import type { ReactElement } from 'react';
import styles from './WaitingCount.module.css';

/** A count after a label. It is hidden at zero. */
export function WaitingCount({ count }: { count: number | undefined }): ReactElement | null {
  if (!count) return null;
  return (
    <>
      {' '}
      <span className={styles.count}>{count > 999 ? '999+' : count}</span>
    </>
  );
}
