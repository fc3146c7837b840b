import type { BudgetLine, WholeBudget } from '@contract/budgets';
import { useMemoizedFn } from 'ahooks';
import isEqual from 'fast-deep-equal';
import { type ReactElement, useEffect, useRef } from 'react';
import { EditableTableField } from '@/components/EditableTable';
import { useTranslate } from '@/locales/useTranslate';
import { BudgetSummary } from './BudgetSummary';
import { toWholeBudget } from './lines';
import { mergeBudget } from './mergeBudget';
import { useBudgetTable } from './useBudgetTable';

interface BudgetFieldProps {
  value?: WholeBudget;
  onChange?: (lines: WholeBudget) => void;
  /** The project's lines, as live as the page has them. None for a new project. */
  saved: BudgetLine[] | undefined;
  canLock: boolean;
}

/** The control for a project's `lines`. Give its Form.Item the rule `validateBudget`. */
export function BudgetField({ canLock, ...field }: BudgetFieldProps): ReactElement {
  const { value, onChange, saved } = field;
  const t = useTranslate();
  const definition = useBudgetTable({ canAdd: true, canLock });

  const lastSaved = useRef(saved);
  const follow = useMemoizedFn((now: BudgetLine[] | undefined): void => {
    const before = lastSaved.current;
    lastSaved.current = now;
    // The form may replace the lines as long as nobody has edited them.
    if (!value || !before || !now || isEqual(value, toWholeBudget(before))) return;
    const merged = mergeBudget(value, before, now);
    if (!isEqual(merged, value)) onChange?.(merged);
  });
  useEffect(() => follow(saved), [saved, follow]);

  return (
    <EditableTableField
      {...field}
      definition={definition}
      emptyText={t('budgetLines.empty')}
      summary={(lines) => <BudgetSummary lines={lines} />}
    />
  );
}
