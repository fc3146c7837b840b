import type { ImportOutcome } from '@contract/choices';
import { useIntl } from '@umijs/max';
import type { ReactElement } from 'react';
import styles from './imports.module.css';

interface CountProps {
  outcome: ImportOutcome;
  label: string;
  count: number;
}

export function Count({ outcome, label, count }: CountProps): ReactElement {
  return (
    <span className={styles.count} data-outcome={count > 0 ? outcome : undefined}>
      {label} <strong>{useIntl().formatNumber(count)}</strong>
    </span>
  );
}
