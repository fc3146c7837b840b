import { type ProColumns, ProTable, type ProTableProps } from '@ant-design/pro-components';
import { Button, Empty, Flex, Pagination, type TableProps } from 'antd';
import type { ReactElement, ReactNode } from 'react';
import { LoadFailure } from '../LoadFailure';
import { useKitMessages } from '../locale';
import { type Line, type Merging, mergeCells } from '../mergeCells';
import { Panel } from '../Panel';
import styles from './ListTable.module.css';
import type { Identified, ListSelection, ListState, ListView } from './types';
import { useSelection } from './useSelection';

interface ListTableProps<Row> extends Pick<ProTableProps<Row, object>, 'expandable' | 'rowClassName'> {
  list: ListState<Row>;
  columns: ProColumns<Row>[];
  /** Above the filters. */
  tabs?: ReactNode;
  /** The controls above the table. */
  filters?: ReactNode;
  selection?: ListSelection<Row>;
  merging?: Merging<Row>;
  /** Figures for the whole filter. They follow the count, and stay in view. */
  summary?: ReactNode;
  /** What to say when the list is empty though nothing filters it. */
  emptyText?: string;
  /** Below this width the table scrolls sideways. */
  minWidth: number;
}

function withSortOrder<Row>(columns: ProColumns<Row>[], { sort, order }: ListView): ProColumns<Row>[] {
  const sortOrder = order === 'desc' ? 'descend' : 'ascend';
  return columns.map((column) =>
    column.sorter ? { ...column, sortOrder: column.key === sort ? sortOrder : null } : column,
  );
}

export function ListTable<Row extends Identified>(props: ListTableProps<Row>): ReactElement {
  const { list, columns, tabs, filters, selection, merging, summary, emptyText, minWidth, ...tableProps } = props;
  const { view } = list;
  const t = useKitMessages();
  const selectionProps = useSelection(list.rows, selection);

  const sortedColumns = withSortOrder(columns, view);
  const content = merging
    ? mergeCells(sortedColumns, list.rows, merging)
    : { columns: sortedColumns as ProColumns<Line<Row>>[], dataSource: list.rows };

  const sort: TableProps<Line<Row>>['onChange'] = (_page, _filters, sorters) => {
    const [{ columnKey, order } = {}] = [sorters].flat();
    list.setView({
      page: 1,
      pageSize: view.pageSize,
      sort: order ? String(columnKey) : undefined,
      order: order === 'descend' ? 'desc' : 'asc',
    });
  };

  const clearButton = list.clearFilters && <Button onClick={list.clearFilters}>{t('listTable.clearFilters')}</Button>;
  const nothing = list.clearFilters ? t('listTable.noMatch') : (emptyText ?? t('listTable.nothingYet'));
  const hasAnswer = !list.isLoading && !list.error;
  const empty = (
    <div className={styles.empty}>
      {hasAnswer && <Empty image={Empty.PRESENTED_IMAGE_SIMPLE} description={nothing} />}
      {!list.isLoading && clearButton}
    </div>
  );

  return (
    <Panel className={styles.list}>
      {tabs}
      {filters && (
        <Flex wrap gap="small" className={styles.filters}>
          {filters}
        </Flex>
      )}
      {list.error && <LoadFailure error={list.error} onRetry={list.retry} />}
      <ProTable<Line<Row>, object>
        {...(tableProps as ProTableProps<Line<Row>, object>)}
        {...content}
        {...selectionProps}
        rowKey="id"
        search={false}
        options={false}
        toolBarRender={false}
        cardProps={false}
        tableLayout="fixed"
        scroll={{ x: minWidth }}
        loading={{ spinning: list.isLoading, delay: 200 }}
        locale={{ emptyText: empty }}
        showSorterTooltip={false}
        onChange={sort}
        // The table's own pager would count subtotals as rows, and cut the page short.
        pagination={false}
      />
      {list.total > 0 && (
        <div className={styles.footer} data-sticky={Boolean(summary)}>
          <span>
            {t('listTable.total', { count: list.total })}
            {summary && <> · {summary}</>}
          </span>
          <Pagination
            showSizeChanger
            size="small"
            current={view.page}
            pageSize={view.pageSize}
            total={list.total}
            onChange={(page, pageSize) => list.setView({ ...view, page, pageSize })}
          />
        </div>
      )}
    </Panel>
  );
}
