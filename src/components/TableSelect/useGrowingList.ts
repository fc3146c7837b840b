import { useRequest } from 'ahooks';
import type { RowKey, RowSource } from './types';

const pageSize = 30;

interface Loaded<Row> {
  search: string;
  rows: Row[];
  total: number;
  page: number;
  cursor: string | undefined;
  hasMore: boolean;
}

export interface GrowingList<Row> {
  rows: Row[];
  total: number;
  isLoading: boolean;
  /** True while the rows are still those of an earlier search. */
  isStale: boolean;
  error: Error | undefined;
  loadMore(): void;
  retry(): void;
}

/** A list that grows by a page at a time, and starts over with each search. Of two loads, the later one wins. */
export function useGrowingList<Row, Key extends RowKey>(
  { load, keyOf, filter }: RowSource<Row, Key>,
  q: string,
  isWanted: boolean,
): GrowingList<Row> {
  const search = JSON.stringify([q, filter]);

  async function loadAfter(before?: Loaded<Row>): Promise<Loaded<Row>> {
    const page = (before?.page ?? 0) + 1;
    const { items, total, nextCursor } = await load({ q, page, pageSize, cursor: before?.cursor });
    // Drops duplicates: a row that moved down the list meanwhile arrives a second time.
    const rows = [...new Map([...(before?.rows ?? []), ...items].map((row) => [keyOf(row), row])).values()];
    const hasMore = nextCursor === undefined ? page * pageSize < total : nextCursor !== null;
    return { search, rows, total, page, cursor: nextCursor ?? undefined, hasMore };
  }

  const { data, loading, error, params, run, refresh } = useRequest(loadAfter, {
    ready: isWanted,
    refreshDeps: [search],
    refreshDepsAction: (): void => run(),
    onError: () => undefined,
  });

  const isFirstPage = params[0] === undefined;
  const isStale = data?.search !== search || (loading && isFirstPage);
  return {
    rows: (error && isFirstPage ? undefined : data?.rows) ?? [],
    total: data?.total ?? 0,
    isLoading: loading,
    isStale,
    error: loading ? undefined : error,
    loadMore() {
      if (data?.hasMore && !isStale && !loading && !error) run(data);
    },
    retry: refresh,
  };
}
