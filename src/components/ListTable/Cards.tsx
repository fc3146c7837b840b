import { Checkbox, type TableColumnType, type TableProps } from 'antd';
import type { Key, ReactElement, ReactNode } from 'react';
import { useKitMessages } from '../locale';
import { isSubtotal, type Line } from '../mergeCells';
import styles from './Cards.module.css';
import type { CardOptions, Identified } from './types';

type Column<Row> = TableColumnType<Line<Row>> & { children?: Column<Row>[] };

interface CardsProps<Row> extends CardOptions<Row> {
  /** What ProTable would have given to antd's Table. */
  table: TableProps<Line<Row>>;
  /** At the top, beside the checkbox for the whole page. */
  sorter: ReactNode;
}

function leavesOf<Row>(columns: Column<Row>[]): Column<Row>[] {
  return columns.flatMap((column) => (column.children ? leavesOf(column.children) : column));
}

function cellOf<Row>({ dataIndex, render }: Column<Row>, row: Row, index: number): ReactNode {
  const value = [dataIndex ?? []].flat().reduce<unknown>((holder, key) => Object(holder)[key as string], row);
  return render?.(value, row, index) as ReactNode;
}

/** The rows of a list on a phone. One column is a card's title, the actions are its foot, and the others are facts. */
export function Cards<Row extends Identified>({ table, sorter, title, render }: CardsProps<Row>): ReactElement {
  const t = useKitMessages();
  const { dataSource: lines = [], rowSelection, expandable, rowClassName } = table;
  const columns = leavesOf((table.columns ?? []) as Column<Row>[]);
  const heading = columns.find(({ key }) => key === title) ?? columns[0];
  const actions = columns.find((column) => column.key === 'actions' && column !== heading);
  const facts = columns.filter((column) => column !== heading && column !== actions);

  const selected = rowSelection?.selectedRowKeys ?? [];
  const selectable = lines.filter((line) => !rowSelection?.getCheckboxProps?.(line).disabled).map(({ id }) => id);
  const selectedHere = selectable.filter((id) => selected.includes(id));

  function select(ids: Key[], isOn: boolean): void {
    const others = selected.filter((id) => !ids.includes(id));
    rowSelection?.onChange?.(isOn ? [...others, ...ids] : others, [], { type: 'multiple' });
  }

  function checkboxOf(row: Row, index: number): ReactNode {
    const isChecked = selected.includes(row.id);
    const checkbox = (
      <Checkbox
        {...rowSelection?.getCheckboxProps?.(row)}
        checked={isChecked}
        onChange={({ target }) => select([row.id], target.checked)}
      />
    );
    return rowSelection?.renderCell?.(isChecked, row, index, checkbox) as ReactNode;
  }

  function bodyOf(row: Row, index: number): ReactElement {
    return (
      <>
        <div className={styles.title}>{heading && cellOf(heading, row, index)}</div>
        <dl>
          {facts.map((column) => (
            <div key={column.key}>
              <dt>{column.title as ReactNode}</dt>
              <dd>{cellOf(column, row, index)}</dd>
            </div>
          ))}
        </dl>
        {expandable?.expandedRowRender && (expandable.rowExpandable?.(row) ?? true) && (
          <details>
            <summary>{expandable.columnTitle as ReactNode}</summary>
            {expandable.expandedRowRender(row, index, 0, true)}
          </details>
        )}
        {actions && <div className={styles.actions}>{cellOf(actions, row, index)}</div>}
      </>
    );
  }

  if (lines.length === 0) return <>{table.locale?.emptyText as ReactNode}</>;
  return (
    <>
      <div className={styles.head}>
        {rowSelection && (
          <Checkbox
            disabled={selectable.length === 0}
            checked={selectedHere.length > 0 && selectedHere.length === selectable.length}
            indeterminate={selectedHere.length > 0 && selectedHere.length < selectable.length}
            onChange={({ target }) => select(selectable, target.checked)}
          >
            {t('tableSelect.selectPage')}
          </Checkbox>
        )}
        {sorter}
      </div>
      <ul className={styles.cards}>
        {lines.map((line, index) =>
          isSubtotal(line) ? (
            <li key={line.id} data-row-key={line.id} className={styles.subtotal}>
              <span>{line.subtotal.label}</span>
              {Object.entries(line.subtotal.figures).map(([key, figure]) => (
                <span key={key}>{figure}</span>
              ))}
            </li>
          ) : (
            <li
              key={line.id}
              data-row-key={line.id}
              className={typeof rowClassName === 'function' ? rowClassName(line, index, 0) : rowClassName}
            >
              {rowSelection && <div className={styles.checkbox}>{checkboxOf(line, index)}</div>}
              <div className={styles.body}>{render ? render(line, index) : bodyOf(line, index)}</div>
            </li>
          ),
        )}
      </ul>
    </>
  );
}
