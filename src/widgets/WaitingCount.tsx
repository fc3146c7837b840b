import type { ReactElement } from 'react';
import styles from './WaitingCount.module.css';

/** How many things wait, if any do. It follows a label. */
export function WaitingCount({ count }: { count: number | undefined }): ReactElement | null {
  if (!count) return null;
  return (
    <>
      {' '}
      <span className={styles.count}>{count > 999 ? '999+' : count}</span>
    </>
  );
}
