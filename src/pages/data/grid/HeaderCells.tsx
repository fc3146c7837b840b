import { ArrowDownOutlined, ArrowUpOutlined, LinkOutlined } from '@ant-design/icons';
import type { ReactElement } from 'react';
import { useTranslate } from '@/locales/useTranslate';
import type { LineActions } from './actions';
import { Cell, CellButton } from './Cell';
import styles from './grid.module.css';
import { shortTypeOf } from './measures';
import type { RowList, Sort } from './RowList';
import { startsAt } from './relations';

const orders = {
  asc: { name: 'ascending', icon: <ArrowUpOutlined aria-hidden /> },
  desc: { name: 'descending', icon: <ArrowDownOutlined aria-hidden /> },
} as const;

function nextSort(column: string, sort: Sort): Sort {
  if (sort?.column !== column) return { column, order: 'asc' };
  return sort.order === 'asc' ? { column, order: 'desc' } : undefined;
}

export function HeaderCells({ list, actions }: { list: RowList; actions: LineActions }): ReactElement {
  const t = useTranslate();
  const { table, relations, widths } = list;
  const { sort } = list.reading.request;

  return (
    <>
      <Cell index={0} role="columnheader" className={styles.gutter} aria-label={t('common.actions')} />
      {table.columns.map((column, index) => {
        const { name, type, comment } = column;
        const order = sort?.column === name ? orders[sort.order] : undefined;
        const isLink = relations.some((relation) => startsAt(relation, name));
        return (
          <Cell
            key={name}
            index={index + 1}
            role="columnheader"
            aria-sort={order?.name}
            style={{ width: widths[index] }}
          >
            <CellButton
              className={styles.sorter}
              title={comment ? `${type}\n${comment}` : type}
              onClick={() => actions.sort(list, nextSort(name, sort))}
            >
              <b>{name}</b>
              {table.key.includes(name) && <span className={styles.keyTag}>{t('data.key')}</span>}
              <span className={styles.typeTag}>{shortTypeOf(column)}</span>
              {order?.icon ?? (isLink && <LinkOutlined aria-hidden className={styles.quiet} />)}
            </CellButton>
          </Cell>
        );
      })}
    </>
  );
}
