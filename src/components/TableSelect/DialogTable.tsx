import { Empty, Table } from 'antd';
import type { ReactElement } from 'react';
import { orEmptyMark } from '../columns';
import { useKitMessages } from '../locale';
import styles from './TableSelect.module.css';
import type { PickerProps, RowKey } from './types';
import { type PagedList, pageSize } from './usePagedList';

interface DialogTableProps<Row, Key extends RowKey> extends Pick<PickerProps<Row, Key>, 'source' | 'choice'> {
  list: PagedList<Row>;
  draft: Key[];
  onChange: (draft: Key[]) => void;
}

export function DialogTable<Row, Key extends RowKey>(props: DialogTableProps<Row, Key>): ReactElement {
  const { source, choice, list, draft, onChange } = props;
  const t = useKitMessages();
  const hasAnswer = !list.isLoading && !list.error;

  return (
    <Table<Row>
      size="small"
      tableLayout="fixed"
      className={styles.pages}
      rowKey={(row) => source.keyOf(row)}
      columns={source.columns.map(({ render, ...column }) => ({
        ...column,
        ellipsis: true,
        render: (_, row) => orEmptyMark(render(row)),
      }))}
      dataSource={list.items}
      loading={{ spinning: list.isLoading, delay: 200 }}
      locale={{
        emptyText: hasAnswer && <Empty image={Empty.PRESENTED_IMAGE_SIMPLE} description={t('tableSelect.noMatch')} />,
      }}
      onRow={(row) => ({ onClick: () => onChange(choice.pick(draft, source.keyOf(row))) })}
      rowSelection={{
        type: choice.isMultiple ? 'checkbox' : 'radio',
        columnWidth: 36,
        preserveSelectedRowKeys: true,
        selectedRowKeys: draft,
        onChange: (keys) => onChange(keys as Key[]),
        getCheckboxProps: (row) => ({ 'aria-label': t('tableSelect.select', { label: source.labelOf(row) }) }),
        getTitleCheckboxProps: () => ({ 'aria-label': t('tableSelect.selectPage') }),
      }}
      pagination={{
        current: list.page,
        pageSize,
        total: list.total,
        showSizeChanger: false,
        showLessItems: true,
        showTotal: (count) => t('tableSelect.total', { count }),
        onChange: list.setPage,
      }}
    />
  );
}
