import { CopyOutlined, DeleteOutlined, EditOutlined } from '@ant-design/icons';
import { Button } from 'antd';
import isEqual from 'fast-deep-equal';
import type { ReactElement } from 'react';
import { ActionButton } from '../ActionButton';
import { useKitMessages } from '../locale';
import styles from './EditableTable.module.css';
import { memoRow } from './memoRow';
import type { GridRow, RowCommands, SaveCommands, TableDefinition } from './types';

interface RowButtonsProps<Row, Values> {
  row: GridRow<Row, Values>;
  definition: TableDefinition<Row, Values>;
  commands: RowCommands<Values>;
  /** Given when rows are opened and saved one by one. */
  byRow: SaveCommands | undefined;
  mayAdd: boolean;
}

export const RowButtons = memoRow(function RowButtons<Row, Values>(props: RowButtonsProps<Row, Values>): ReactElement {
  const { row, definition, commands, byRow, mayAdd } = props;
  const { key, values, saved } = row;
  const t = useKitMessages();
  const iconButton = (label: string): { type: 'text'; title: string; 'aria-label': string } => ({
    type: 'text',
    title: label,
    'aria-label': label,
  });

  if (byRow && row.isEditing) {
    return (
      <div className={styles.buttons}>
        <ActionButton type="link" size="small" onClick={() => byRow.save(key)}>
          {t('editableTable.save')}
        </ActionButton>
        <Button type="link" size="small" disabled={row.status === 'saving'} onClick={() => byRow.cancel(key)}>
          {t('editableTable.cancel')}
        </Button>
      </div>
    );
  }

  const confirm = {
    title: t('editableTable.confirmDelete', { label: definition.labelOf(values) }),
    okText: t('editableTable.delete'),
  };
  const isBlank = !saved && isEqual(values, definition.blank);
  return (
    <div className={styles.buttons}>
      {byRow && saved && definition.mayEdit?.(saved) !== false && (
        <Button {...iconButton(t('editableTable.edit'))} icon={<EditOutlined />} onClick={() => byRow.open(key)} />
      )}
      {mayAdd && (
        <Button
          {...iconButton(t('editableTable.copy'))}
          icon={<CopyOutlined />}
          onClick={() => commands.add(definition.copyOf(values), 'end')}
        />
      )}
      {definition.rowActions?.({ values, saved, apply: (changes) => commands.apply(key, changes) })}
      {(!saved || definition.mayDelete?.(saved) !== false) && (
        <ActionButton
          {...iconButton(t('editableTable.delete'))}
          {...(isBlank ? { danger: false } : { danger: true, confirm })}
          icon={<DeleteOutlined />}
          onClick={() => commands.remove(key)}
        />
      )}
    </div>
  );
});
