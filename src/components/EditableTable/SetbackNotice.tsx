import { Alert, Button, Flex } from 'antd';
import type { ReactElement } from 'react';
import { ActionButton } from '../ActionButton';
import { useKitMessages } from '../locale';
import styles from './EditableTable.module.css';
import type { EditableColumn, GridRow, SaveCommands } from './types';
import { changesBetween } from './values';

interface SetbackNoticeProps<Row, Values> {
  row: GridRow<Row, Values>;
  columns: EditableColumn<Row, Values>[];
  commands: SaveCommands;
}

function BothSides<Row, Values extends object>(
  props: Omit<SetbackNoticeProps<Row, Values>, 'commands'> & { theirs: Values; mine: Values },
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

/** Why a row isn't saved, with the two ways on. */
export function SetbackNotice<Row, Values extends object>(props: SetbackNoticeProps<Row, Values>): ReactElement | null {
  const { row, columns, commands } = props;
  const { key, setback } = row;
  const t = useKitMessages();
  if (!setback) return null;

  const saveLabels = {
    failed: t('editableTable.retry'),
    gone: t('editableTable.addAgain'),
    conflict: t('editableTable.saveMine'),
  };
  return (
    <Alert
      className={styles.setback}
      type={setback.kind === 'failed' ? 'error' : 'warning'}
      description={
        <Flex vertical gap="small">
          {setback.kind === 'failed' ? setback.message : t(`editableTable.${setback.kind}`)}
          {setback.kind === 'conflict' && (
            <BothSides row={row} columns={columns} theirs={setback.theirs} mine={setback.mine} />
          )}
          <Flex wrap gap="small">
            <ActionButton size="small" onClick={() => commands.save(key)}>
              {saveLabels[setback.kind]}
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
