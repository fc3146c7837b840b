import { Button, Empty } from 'antd';
import type { ReactElement } from 'react';
import { useKitMessages } from '../locale';
import styles from './ListTable.module.css';
import type { ListState } from './types';

interface ListEmptyProps {
  list: Pick<ListState<unknown>, 'isLoading' | 'error' | 'clearFilters'>;
  emptyText: string | undefined;
}

export function ListEmpty({ list: { isLoading, error, clearFilters }, emptyText }: ListEmptyProps): ReactElement {
  const t = useKitMessages();
  const description = clearFilters ? t('listTable.noMatch') : (emptyText ?? t('listTable.nothingYet'));
  return (
    <div className={styles.empty}>
      {!isLoading && !error && <Empty image={Empty.PRESENTED_IMAGE_SIMPLE} description={description} />}
      {!isLoading && clearFilters && <Button onClick={clearFilters}>{t('listTable.clearFilters')}</Button>}
    </div>
  );
}
