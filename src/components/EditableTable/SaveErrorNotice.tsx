import { Alert, Button, Flex } from 'antd';
import type { ReactElement } from 'react';
import { ActionButton } from '../ActionButton';
import { useKitMessages } from '../locale';
import styles from './EditableTable.module.css';
import type { EditableColumn, GridRow, SaveCommands } from './types';
import { changesBetween } from './values';

interface SaveErrorNoticeProps<Row, Values> {
  row: GridRow<Row, Values>;
  columns: EditableColumn<Row, Values>[];
  commands: SaveCommands;
}

function ConflictTable<Row, Values extends object>(
  props: Omit<SaveErrorNoticeProps<Row, Values>, 'commands'> & { theirs: Values; mine: Values },
): ReactElement {
  const { row, columns, theirs, mine } = props;
  const t = useKitMessages();
  const differences = changesBetween(theirs, mine);
  return (
    <table className={styles.sides}>
      <thead>
        <tr>
          <th scope="col">{t('editableTable.field')}</th>
          <th scope="col">{t('editableTable.theirs')}</th>
          <th scope="col">{t('editableTable.mine')}</th>
        </tr>
      </thead>
      <tbody>
        {columns
          .filter(({ key }) => key in differences)
          .map(({ key, title, render }) => (
            <tr key={key}>
              <th scope="row">{title}</th>
              <td>{render(theirs, row.saved)}</td>
              <td>{render(mine, row.saved)}</td>
            </tr>
          ))}
      </tbody>
    </table>
  );
}

/** Says why a row isn't saved, and offers to save again or to discard the changes. */
export function SaveErrorNotice<Row, Values extends object>(
  props: SaveErrorNoticeProps<Row, Values>,
): ReactElement | null {
  const { row, columns, commands } = props;
  const { key, saveError } = row;
  const t = useKitMessages();
  if (!saveError) return null;

  const saveLabels = {
    failed: t('editableTable.retry'),
    gone: t('editableTable.addAgain'),
    conflict: t('editableTable.saveMine'),
  };
  return (
    <Alert
      className={styles.saveError}
      type={saveError.kind === 'failed' ? 'error' : 'warning'}
      description={
        <Flex vertical gap="small">
          {saveError.kind === 'failed' ? saveError.message : t(`editableTable.${saveError.kind}`)}
          {saveError.kind === 'conflict' && (
            <ConflictTable row={row} columns={columns} theirs={saveError.theirs} mine={saveError.mine} />
          )}
          <Flex wrap gap="small">
            <ActionButton size="small" onClick={() => commands.save(key)}>
              {saveLabels[saveError.kind]}
            </ActionButton>
            <Button size="small" onClick={() => commands.cancel(key)}>
              {t('editableTable.discard')}
            </Button>
          </Flex>
        </Flex>
      }
    />
  );
}
