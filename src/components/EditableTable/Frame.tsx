import { PlusOutlined } from '@ant-design/icons';
import { Button, Pagination, Typography } from 'antd';
import { memo, type ReactElement, type ReactNode, useMemo } from 'react';
import { useKitMessages } from '../locale';
import { Cell } from './Cell';
import styles from './EditableTable.module.css';
import { RowButtons } from './RowButtons';
import { RowStatus } from './RowStatus';
import { SaveErrorNotice } from './SaveErrorNotice';
import { parts, RenderPart, TableLayout } from './TableLayout';
import type { FrameProps, GridRow, Position, RowCommands, SaveCommands } from './types';
import { pageSize, type View } from './useView';

const widths = { status: 104, button: 32, padding: 16 };

const Pager = memo(Pagination);

interface Props<Row, Values> extends Omit<FrameProps<Row, Values>, 'summary'> {
  id?: string;
  view: View<unknown>;
  /** The rows of the current page. */
  rows: GridRow<Row, Values>[];
  commands: RowCommands<Values>;
  /** Absent in a form control. */
  saving?: { commands: SaveCommands; isLive: boolean };
  footer: ReactNode;
}

/** Renders an editable table, for both `EditableTable` and `EditableTableField`. */
export function Frame<Row, Values extends object>(props: Props<Row, Values>): ReactElement {
  const { id, definition, view, rows, saving, toolbar, footer, emptyText } = props;
  const { columns, blank, maxRows = Infinity } = definition;
  const t = useKitMessages();
  const isFull = view.total >= maxRows;
  const mayAdd = blank !== undefined && !isFull;
  const byRow = saving?.isLive === false ? saving.commands : undefined;
  const commands = useRevealingAdd(props.commands, view.reveal);

  function renderPart(rowKey: string, part: string): ReactNode {
    const row = rows.find(({ key }) => key === rowKey);
    if (!row) return null;
    if (part === parts.status) return <RowStatus status={row.status} />;
    if (part === parts.saveError)
      return saving && <SaveErrorNotice row={row} columns={columns} commands={saving.commands} />;
    const common = { row, definition, commands };
    const column = columns.find(({ key }) => key === part);
    if (column) return <Cell {...common} column={column} onEnter={saving?.commands.save} />;
    return <RowButtons {...common} byRow={byRow} mayAdd={mayAdd} />;
  }

  const hasButtons = rows.some(({ saved, isEditing }) => {
    return (
      blank || isEditing || !saved || [definition.mayEdit, definition.mayDelete].some((may) => may?.(saved) !== false)
    );
  });
  const buttonCount = (byRow ? 3 : 2) + (definition.rowActions ? 1 : 0);
  const actionsWidth = Math.max(byRow ? 4 : 0, buttonCount) * widths.button + widths.padding;
  const fixed = 'right' as const;
  const heads = [
    ...columns.map(({ key, title, width, align, compare }) => ({ key, title, width, align, sorter: Boolean(compare) })),
    ...(saving?.isLive
      ? [{ key: parts.status, title: t('editableTable.statusTitle'), width: widths.status, fixed }]
      : []),
    ...(hasButtons ? [{ key: parts.actions, title: t('editableTable.actions'), width: actionsWidth, fixed }] : []),
  ];

  const addButton = (at: Position, label: string): ReactNode =>
    mayAdd && (
      <Button icon={<PlusOutlined aria-hidden />} onClick={() => commands.add(blank, at)}>
        {label}
      </Button>
    );

  return (
    <div id={id} ref={view.frame} className={styles.frame}>
      <div className={styles.bar}>
        {view.total > 0 && addButton('top', t('editableTable.addAtTop'))}
        {blank && isFull && (
          <Typography.Text type="secondary">{t('editableTable.full', { count: maxRows })}</Typography.Text>
        )}
        {toolbar && <div className={styles.trailing}>{toolbar}</div>}
      </div>
      <RenderPart value={renderPart}>
        <TableLayout
          rows={rows.map(({ key, isEditing, saveError }) => ({ key, isEditing, hasSaveError: Boolean(saveError) }))}
          columns={heads}
          minWidth={definition.minWidth}
          emptyText={emptyText}
          sorting={view.sorting}
          onSort={view.sortBy}
        />
      </RenderPart>
      <div className={`${styles.bar} ${styles.footer}`}>
        {addButton('end', t('editableTable.addAtEnd'))}
        <Pager
          hideOnSinglePage
          showLessItems
          size="small"
          showSizeChanger={false}
          current={view.page}
          pageSize={pageSize}
          total={view.total}
          onChange={view.setPage}
        />
        <div className={styles.trailing}>{footer}</div>
      </div>
    </div>
  );
}

function useRevealingAdd<Values>(commands: RowCommands<Values>, reveal: (key: string) => void): RowCommands<Values> {
  return useMemo(
    () => ({
      add(values, at) {
        const key = commands.add(values, at);
        reveal(key);
        return key;
      },
      change: (key, changes) => commands.change(key, changes),
      apply: (key, changes) => commands.apply(key, changes),
      remove: (key) => commands.remove(key),
    }),
    [commands, reveal],
  );
}
