import { LockOutlined, UnlockOutlined } from '@ant-design/icons';
import type { BudgetLine } from '@contract/budgets';
import { budgetLimits } from '@contract/limits';
import { type ReactElement, useMemo } from 'react';
import { ActionButton } from '@/components/ActionButton';
import type { RowHandle, TableDefinition } from '@/components/EditableTable';
import { useTranslate } from '@/locales/useTranslate';
import { blankLine, fieldsOf, type LineValues } from './lines';
import { useBudgetColumns } from './useBudgetColumns';

function LockButton({ values: { locked }, apply }: RowHandle<BudgetLine, LineValues>): ReactElement {
  const label = useTranslate()(locked ? 'budgetLines.unlock' : 'budgetLines.lock');
  return (
    <ActionButton
      type="text"
      title={label}
      aria-label={label}
      icon={locked ? <UnlockOutlined /> : <LockOutlined />}
      onClick={() => apply({ locked: !locked })}
    />
  );
}

export function useBudgetTable({
  canAdd,
  canLock,
}: {
  canAdd: boolean;
  canLock: boolean;
}): TableDefinition<BudgetLine, LineValues> {
  const t = useTranslate();
  const columns = useBudgetColumns();
  return useMemo(
    () => ({
      columns,
      blank: canAdd ? blankLine : undefined,
      copyOf: (line) => ({ ...fieldsOf(line), locked: false }),
      labelOf: ({ title }) => title.trim() || t('budgetLines.untitled'),
      mayEdit: ({ can }) => can.includes('edit'),
      mayDelete: ({ can }) => can.includes('delete'),
      rowActions: canLock ? (row) => <LockButton {...row} /> : undefined,
      maxRows: budgetLimits.lines,
      minWidth: 1040,
    }),
    [t, columns, canAdd, canLock],
  );
}
