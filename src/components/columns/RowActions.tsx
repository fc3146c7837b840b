import type { ReactElement, ReactNode } from 'react';
import type { Confirmation } from '../ActionButton';
import { useConfirmedAction } from '../ActionButton/useConfirmedAction';
import { LazyTooltip } from '../Ellipsis/LazyTooltip';
import styles from './columns.module.css';
import { emptyMark } from './emptyMark';

interface CommonAction<Row> {
  key: string;
  label: ReactNode;
  /** Leaves the action out of the rows for which it is false. */
  allowed?: (row: Row) => boolean;
  /** Keeps the action in sight but disabled, and says why. */
  disabledReason?: (row: Row) => string | undefined;
  onClick: (row: Row) => unknown;
}

export type RowAction<Row> = CommonAction<Row> &
  (
    | { danger?: false; confirm?: (row: Row) => Confirmation }
    | { danger?: boolean; confirm: (row: Row) => Confirmation }
  );

interface RowActionsProps<Row> {
  row: Row;
  actions: readonly RowAction<Row>[];
}

export function RowActions<Row>({ row, actions }: RowActionsProps<Row>): ReactNode {
  const allowedActions = actions.filter(({ allowed }) => !allowed || allowed(row));
  if (allowedActions.length === 0) return emptyMark;
  return (
    <div className={styles.actions}>
      {allowedActions.map((action) => (
        <RowActionButton key={action.key} row={row} action={action} />
      ))}
    </div>
  );
}

/** Behaves like an ActionButton. It is a plain button because antd's, a few in every row, slow a list down. */
function RowActionButton<Row>({ row, action }: { row: Row; action: RowAction<Row> }): ReactElement {
  const { label, danger = false, confirm, disabledReason, onClick } = action;
  const { isRunning, start } = useConfirmedAction(danger);
  const reason = disabledReason?.(row);
  const button = (
    <button
      type="button"
      className={danger ? styles.danger : styles.action}
      aria-busy={isRunning || undefined}
      aria-disabled={reason ? true : undefined}
      aria-description={reason}
      onClick={reason ? undefined : () => start(() => onClick(row), confirm?.(row))}
    >
      {label}
    </button>
  );
  if (!disabledReason) return button;
  return (
    <LazyTooltip title={reason} shouldOpen={() => Boolean(reason)}>
      {button}
    </LazyTooltip>
  );
}
