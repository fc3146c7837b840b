import type { ReactElement, ReactNode } from 'react';
import styles from './summaries.module.css';

export function RecordRows({ children }: { children: ReactNode }): ReactElement {
  return <ul className={styles.records}>{children}</ul>;
}

interface RecordRowProps {
  /** Such as an amount. It shows only with a status. */
  figure?: string;
  status?: ReactNode;
  children: ReactNode;
}

export function RecordRow({ figure, status, children }: RecordRowProps): ReactElement {
  return (
    <li>
      {children}
      {status && (
        <div className={styles.figures}>
          <span>{figure}</span>
          <div>{status}</div>
        </div>
      )}
    </li>
  );
}
