import { useRequest } from 'ahooks';
import { useState } from 'react';
import type { RowKey, RowPage, RowSource } from './types';

export const pageSize = 10;

export interface PagedList<Row> extends RowPage<Row> {
  page: number;
  setPage(page: number): void;
  isLoading: boolean;
  error: Error | undefined;
  retry(): void;
}

/** One page of a search, or of `fixedRows` while there are any. Of two loads, the later one wins. */
export function usePagedList<Row>(
  { load, filter }: Pick<RowSource<Row, RowKey>, 'load' | 'filter'>,
  q: string,
  fixedRows: Row[] | undefined,
): PagedList<Row> {
  const search = JSON.stringify([q, filter, fixedRows?.length]);
  const [position, setPosition] = useState({ search, page: 1 });
  if (position.search !== search) setPosition({ search, page: 1 });
  const { page } = position;
  const setPage = (next: number): void => setPosition({ search, page: next });

  async function loadPage(): Promise<RowPage<Row>> {
    if (!fixedRows) return load({ q, page, pageSize });
    return { items: fixedRows.slice((page - 1) * pageSize, page * pageSize), total: fixedRows.length };
  }

  const { data, loading, error, refresh } = useRequest(loadPage, {
    refreshDeps: [search, page],
    onSuccess({ total }) {
      const lastPage = Math.max(1, Math.ceil(total / pageSize));
      if (page > lastPage) setPage(lastPage);
    },
    onError: () => undefined,
  });

  return {
    items: (error ? undefined : data?.items) ?? [],
    total: data?.total ?? 0,
    page,
    setPage,
    isLoading: loading,
    error,
    retry: refresh,
  };
}
