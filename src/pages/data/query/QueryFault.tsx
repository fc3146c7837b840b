import type { Span } from '@contract/errors';
import type { ReactElement } from 'react';
import styles from './query.module.css';

interface QueryFaultProps {
  id: string;
  query: string;
  message: string;
  position: Span;
}

const around = 60;

export function QueryFault({ id, query, message, position: { start, end } }: QueryFaultProps): ReactElement {
  return (
    <div id={id} role="alert" className={styles.fault}>
      <code className={styles.code}>
        {start > around && '…'}
        {query.slice(Math.max(0, start - around), start)}
        {/* What is missing at the end gets a blank to point at. */}
        <mark>{query.slice(start, Math.min(end, start + 2 * around)) || '\u00a0'}</mark>
        {query.slice(end, end + around)}
        {query.length > end + around && '…'}
      </code>
      <span>{message}</span>
    </div>
  );
}
