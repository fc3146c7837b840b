import { type ProColumns, ProTable, type ProTableProps } from '@ant-design/pro-components';
import { Button, Empty, Flex, type TableProps } from 'antd';
import type { ReactElement, ReactNode } from 'react';
import { LoadFailure } from '../LoadFailure';
import { useKitText } from '../locale';
import styles from './ListTable.module.css';
import { texts } from './texts';
import type { Identified, ListSelection, ListState, ListView } from './types';
import { useSelection } from './useSelection';

interface ListTableProps<Row> extends Pick<ProTableProps<Row, object>, 'expandable' | 'rowClassName'> {
  list: ListState<Row>;
  columns: ProColumns<Row>[];
  /** The controls above the table. */
  filters?: ReactNode;
  selection?: ListSelection<Row>;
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
  const { list, columns, filters, selection, emptyText, minWidth, ...tableProps } = props;
  const { view } = list;
  const text = useKitText(texts);
  const selectionProps = useSelection(list.rows, selection);

  const changeView: TableProps<Row>['onChange'] = (
    { current = 1, pageSize = view.pageSize },
    _,
    sorters,
    { action },
  ) => {
    if (action !== 'sort') return list.setView({ ...view, page: current, pageSize });
    const [{ columnKey, order } = {}] = [sorters].flat();
    list.setView({
      page: 1,
      pageSize,
      sort: order ? String(columnKey) : undefined,
      order: order === 'descend' ? 'desc' : 'asc',
    });
  };

  const clearButton = list.clearFilters && <Button onClick={list.clearFilters}>{text.clearFilters}</Button>;
  const nothing = list.clearFilters ? text.noMatch : (emptyText ?? text.nothingYet);
  const hasAnswer = !list.isLoading && !list.error;
  const empty = (
    <div className={styles.empty}>
      {hasAnswer && <Empty image={Empty.PRESENTED_IMAGE_SIMPLE} description={nothing} />}
      {!list.isLoading && clearButton}
    </div>
  );

  return (
    <div className={styles.list}>
      {filters && (
        <Flex wrap gap="small" className={styles.filters}>
          {filters}
        </Flex>
      )}
      {list.error && <LoadFailure error={list.error} onRetry={list.retry} />}
      <ProTable<Row, object>
        {...tableProps}
        {...selectionProps}
        rowKey="id"
        search={false}
        options={false}
        toolBarRender={false}
        cardProps={false}
        tableLayout="fixed"
        scroll={{ x: minWidth }}
        columns={withSortOrder(columns, view)}
        dataSource={list.rows}
        loading={{ spinning: list.isLoading, delay: 200 }}
        locale={{ emptyText: empty }}
        showSorterTooltip={false}
        onChange={changeView}
        pagination={{
          current: view.page,
          pageSize: view.pageSize,
          total: list.total,
          showSizeChanger: true,
          showTotal: text.total,
        }}
      />
    </div>
  );
}
