import type { WholeBudget } from '@contract/budgets';
import type { ReactElement } from 'react';
import { formatMoney } from '@/components/columns';
import { useMe } from '@/hooks/useMe';
import { useTranslate } from '@/locales/useTranslate';
import styles from './budget.module.css';
import { totalOf } from './lines';

/** The number of lines and their total, on one line. */
export function BudgetSummary({ lines }: { lines: WholeBudget }): ReactElement {
  const t = useTranslate();
  const { currency } = useMe().company;
  return (
    <span>
      {t('budgetLines.summary', { count: lines.length })}{' '}
      <strong className={styles.figures}>{formatMoney(totalOf(lines), currency)}</strong>
    </span>
  );
}
