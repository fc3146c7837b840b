import { EditableProTable, type ProColumns } from '@ant-design/pro-components';
import { Empty } from 'antd';
import isEqual from 'fast-deep-equal';
import { createContext, memo, type ReactElement, type ReactNode, useContext, useMemo } from 'react';
import { useKitMessages } from '../locale';
import type { Sorting } from './useView';

/** The parts of a row besides its columns. */
export const parts = { status: '#status', actions: '#actions', saveError: '#saveError' } as const;

export const RenderPart = createContext<(rowKey: string, part: string) => ReactNode>(() => null);

function Part({ rowKey, part }: { rowKey: string; part: string }): ReactNode {
  return useContext(RenderPart)(rowKey, part);
}

interface RowState {
  key: string;
  isEditing: boolean;
  hasSaveError: boolean;
}

interface TableLayoutProps {
  rows: RowState[];
  columns: { key: string; title: string; width?: number; align?: 'right'; sorter?: boolean; fixed?: 'right' }[];
  minWidth: number;
  emptyText: string | undefined;
  sorting: Sorting | undefined;
  onSort: (sorting: Sorting | undefined) => void;
}

/**
 * The EditableProTable. It is told which rows there are and which are open, but no values: its cells get those from
 * `RenderPart`. So a keystroke renders one row instead of the table, and an edit outlives its inputs.
 */
export const TableLayout = memo(function TableLayout(props: TableLayoutProps): ReactElement {
  const { rows, columns, minWidth, emptyText, sorting, onSort } = props;
  const t = useKitMessages();
  const keysWhere = (test: (row: RowState) => boolean): string[] => rows.filter(test).map(({ key }) => key);

  const proColumns = useMemo(
    () =>
      columns.map(
        (column): ProColumns<RowState> => ({
          ...column,
          sortOrder: column.key === sorting?.key ? sorting.order : null,
          ignoreFormItem: true,
          render: (_, { key }) => <Part rowKey={key} part={column.key} />,
          formItemRender: (_, { recordKey }) => <Part rowKey={String(recordKey)} part={column.key} />,
        }),
      ),
    [columns, sorting],
  );

  return (
    <EditableProTable<RowState>
      rowKey="key"
      size="small"
      cardProps={false}
      toolBarRender={false}
      recordCreatorProps={false}
      showSorterTooltip={false}
      scroll={{ x: minWidth }}
      columns={proColumns}
      value={rows}
      editable={{ type: 'multiple', editableKeys: keysWhere((row) => row.isEditing) }}
      expandable={{
        showExpandColumn: false,
        expandedRowKeys: keysWhere((row) => row.hasSaveError),
        expandedRowRender: ({ key }) => <Part rowKey={key} part={parts.saveError} />,
      }}
      locale={{
        emptyText: (
          <Empty image={Empty.PRESENTED_IMAGE_SIMPLE} description={emptyText ?? t('editableTable.nothingYet')} />
        ),
      }}
      onTableChange={(_page, _filters, sorters) => {
        const [{ columnKey, order } = {}] = [sorters].flat();
        onSort(order ? { key: String(columnKey), order } : undefined);
      }}
    />
  );
}, isEqual);
