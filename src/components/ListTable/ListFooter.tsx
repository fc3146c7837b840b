import { Pagination } from 'antd';
import type { ReactElement, ReactNode } from 'react';
import styles from './ListTable.module.css';
import type { ListState } from './types';

interface ListFooterProps {
  list: Pick<ListState<unknown>, 'total' | 'view' | 'setView'>;
  /** None if the toolbar shows it. */
  count: ReactNode;
  summary: ReactNode;
  isPhone: boolean;
}

/** Replaces the table's own pager, which would count subtotals as rows and cut the page short. */
export function ListFooter({ list: { total, view, setView }, count, summary, isPhone }: ListFooterProps): ReactElement {
  return (
    <div className={styles.footer} data-sticky={Boolean(summary)}>
      <span>
        {count}
        {count && summary && ' · '}
        {summary}
      </span>
      <Pagination
        showSizeChanger={!isPhone}
        showLessItems={isPhone}
        size="small"
        current={view.page}
        pageSize={view.pageSize}
        total={total}
        onChange={(page, pageSize) => setView({ ...view, page, pageSize })}
      />
    </div>
  );
}
