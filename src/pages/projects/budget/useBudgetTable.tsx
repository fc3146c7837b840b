import { DeleteOutlined, LockOutlined, UnlockOutlined } from '@ant-design/icons';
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

/** Takes the place of the delete button on a line that requests draw on. */
function InUseButton({ line: { can } }: { line: BudgetLine }): ReactElement | null {
  const t = useTranslate();
  if (!can.includes('edit') || can.includes('delete')) return null;
  return (
    <ActionButton
      type="text"
      aria-label={t('common.delete')}
      icon={<DeleteOutlined />}
      disabledReason={t('budgetLines.inUse')}
    />
  );
}

interface BudgetTableOptions {
  canAdd: boolean;
  canLock: boolean;
  /** Adds what is committed, paid and left. */
  showsUse?: boolean;
}

export function useBudgetTable({
  canAdd,
  canLock,
  showsUse = false,
}: BudgetTableOptions): TableDefinition<BudgetLine, LineValues> {
  const t = useTranslate();
  const columns = useBudgetColumns(showsUse);
  return useMemo(
    () => ({
      columns,
      blank: canAdd ? blankLine : undefined,
      copyOf: (line) => ({ ...fieldsOf(line), locked: false }),
      labelOf: ({ title }) => title.trim() || t('budgetLines.untitled'),
      mayEdit: ({ can }) => can.includes('edit'),
      mayDelete: ({ can }) => can.includes('delete'),
      rowActions: (row) => (
        <>
          {canLock && <LockButton {...row} />}
          {row.saved && <InUseButton line={row.saved} />}
        </>
      ),
      maxRows: budgetLimits.lines,
      minWidth: showsUse ? 1144 : 1040,
    }),
    [t, columns, canAdd, canLock, showsUse],
  );
}
