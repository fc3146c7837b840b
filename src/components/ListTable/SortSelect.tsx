import type { ProColumns } from '@ant-design/pro-components';
import { Select } from 'antd';
import type { ReactNode } from 'react';
import { useKitMessages } from '../locale';
import styles from './Cards.module.css';
import { keyOf } from './columnLayout';
import type { ListView } from './types';

interface SortSelectProps<Row> {
  columns: ProColumns<Row>[];
  view: ListView;
  onSort(sort: string | undefined, order: ListView['order']): void;
}

/** Cards have no column headers to click, so this sorts them. */
export function SortSelect<Row>({ columns, view, onSort }: SortSelectProps<Row>): ReactNode {
  const t = useKitMessages();
  const options = columns
    .filter(({ sorter }) => sorter)
    .flatMap((column) =>
      (['asc', 'desc'] as const).map((order) => ({
        value: `${keyOf(column)} ${order}`,
        label: t(`listTable.sort.${order}`, { title: String(column.title) }),
        sort: keyOf(column),
        order,
      })),
    );
  if (options.length === 0) return null;

  return (
    <Select
      allowClear
      className={styles.sort}
      aria-label={t('listTable.sort')}
      placeholder={t('listTable.sort')}
      popupMatchSelectWidth={false}
      options={options}
      value={options.find(({ sort, order }) => sort === view.sort && order === view.order)?.value}
      onChange={(value) => {
        const chosen = options.find((option) => option.value === value);
        onSort(chosen?.sort, chosen?.order);
      }}
    />
  );
}
