import { type KeyboardEvent, type ReactElement, useId } from 'react';
import { useKitMessages } from '../locale';
import { isComposing } from '../TagList';
import styles from './EditableTable.module.css';
import { memoRow } from './memoRow';
import type { EditableColumn, GridRow, RowCommands, TableDefinition } from './types';

interface CellProps<Row, Values> {
  row: GridRow<Row, Values>;
  column: EditableColumn<Row, Values>;
  definition: TableDefinition<Row, Values>;
  commands: RowCommands<Values>;
  onEnter: ((key: string) => unknown) | undefined;
}

export const Cell = memoRow(function Cell<Row, Values>(props: CellProps<Row, Values>): ReactElement {
  const { row, column, definition, commands, onEnter } = props;
  const t = useKitMessages();
  const problemId = useId();
  if (!row.isEditing || !column.edit)
    return (
      <div className={styles.text} data-title={column.title}>
        {column.render(row.values, row.saved)}
      </div>
    );

  function handleKey(event: KeyboardEvent): void {
    if (event.key !== 'Enter' || !(event.target instanceof HTMLInputElement) || isComposing(event)) return;
    // Enter in one cell is not meant for a form around the table.
    event.preventDefault();
    if (column.savesOnEnter) onEnter?.(row.key);
  }

  const problem = row.problems[column.key];
  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: it only hears the keys of the input inside.
    <div className={styles.editor} data-title={column.title} onKeyDown={handleKey}>
      {column.edit(row.values, (changes) => commands.change(row.key, changes), {
        'aria-label': t('editableTable.cell', { column: column.title, label: definition.labelOf(row.values) }),
        ...(problem && { status: 'error', 'aria-invalid': true, 'aria-describedby': problemId }),
      })}
      {problem && (
        <div id={problemId} className={styles.problem}>
          {problem}
        </div>
      )}
    </div>
  );
});
