import type { ReactElement, ReactNode } from 'react';
import { ActionButton, type Confirmation } from '../ActionButton';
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

function RowActionButton<Row>({ row, action }: { row: Row; action: RowAction<Row> }): ReactElement {
  const { label, danger, confirm, disabledReason, onClick } = action;
  return (
    <ActionButton
      type="link"
      size="small"
      disabledReason={disabledReason?.(row)}
      onClick={() => onClick(row)}
      {...(confirm ? { danger, confirm: confirm(row) } : { danger: false })}
    >
      {label}
    </ActionButton>
  );
}
