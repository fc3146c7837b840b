import { listLimits } from '@contract/limits';
import type { List } from '@contract/lists';
import type { UseQueryResult } from '@tanstack/react-query';
import { keepPreviousData } from '@tanstack/react-query';
import { useEffect } from 'react';
import type { ListState } from '@/components/ListTable';
import { isRefused } from '@/services/ApiError';
import type { ApiRoute, Input, Reply } from '@/services/api';
import { ownKey } from '@/services/basePath';
import type { ReadRoute } from '@/services/cache/topics';
import { prefetchApiQuery, useApiQuery } from './useApiQuery';
import { useMe } from './useMe';
import { type UrlChanges, type UrlState, useUrlState } from './useUrlState';

type ListRoute = { [Route in ApiRoute]: Reply<Route> extends List<unknown> ? Route : never }[Extract<
  ApiRoute,
  `GET ${string}`
>];

type RowOf<Route extends ListRoute> = Reply<Route> extends List<infer Row> ? Row : never;

type FilterOf<Route extends ListRoute> = {
  [Each in Route]: Input<Each> extends { query: infer Query } ? keyof Query : never;
}[Route] &
  string;

type ListQuery<Route extends ListRoute> = (
  route: Route,
  input: { query: object },
  options: object,
) => UseQueryResult<Reply<Route> & List<RowOf<Route>>>;

type ViewKey = 'page' | 'pageSize' | 'sort' | 'order';

export interface UrlList<Row, Filter extends string> extends ListState<Row> {
  filters: UrlState<Filter>;
  /** Goes back to the first page. */
  setFilters(changes: UrlChanges<Filter>): void;
}

interface ListOptions<Filter extends string> {
  /** Turns the address's parameters into the route's, where the two differ. */
  toQuery?: (parameters: UrlState<Filter>) => UrlState<Filter>;
  /** Parameters that choose a tab or a layout, which clearing the filters leaves alone. */
  modes?: readonly Filter[];
}

const viewKeys: string[] = ['page', 'pageSize', 'sort', 'order'] satisfies ViewKey[];

/** For a page's `loadData`: the rows that `useList` will ask for at the browser's present address. */
export function prefetchList<Route extends ListRoute>(
  route: Route,
  toQuery: NonNullable<ListOptions<FilterOf<Route>>['toQuery']> = (parameters) => parameters,
): Promise<void> {
  const parameters = Object.fromEntries(new URLSearchParams(location.search)) as UrlState<FilterOf<Route>>;
  return prefetchApiQuery(route as ReadRoute, { query: toQuery(parameters) });
}

/** A live list whose page, order and filters are in the address. The server validates them. */
export function useList<Route extends ListRoute>(
  route: Route,
  { toQuery = (parameters) => parameters, modes = [] }: ListOptions<FilterOf<Route>> = {},
): UrlList<RowOf<Route>, FilterOf<Route>> & { reply: Reply<Route> | undefined; query: UrlState<string> } {
  const me = useMe();
  const [parameters, change] = useUrlState<string>();
  const query = toQuery(parameters as UrlState<FilterOf<Route>>);
  // The contract types these as numbers and enums, but a query string sends them as text anyway.
  const useRows = useApiQuery as unknown as ListQuery<Route>;
  const { data, error, isPending, isPlaceholderData, refetch } = useRows(
    route,
    { query },
    { placeholderData: keepPreviousData, eager: true },
  );
  const isLoading = isPending || isPlaceholderData;

  const page = Number(parameters.page) || 1;
  const pageSize = Number(parameters.pageSize) || listLimits.defaultPageSize;
  const lastPage = data && !isLoading ? Math.max(1, Math.ceil(data.total / pageSize)) : page;
  useEffect(() => {
    if (page > lastPage) change({ page: lastPage > 1 ? lastPage : null });
  }, [page, lastPage, change]);

  const keys = Object.keys(parameters).filter((key) => isRefused(error) || !modes.some((mode) => mode === key));
  // A page or an order that the server refuses needs a way out, too.
  const canClear = keys.some((key) => isRefused(error) || !viewKeys.includes(key));
  return {
    storageKey: ownKey(`backdesk.list.${me.id}.${route}`),
    reply: data,
    query,
    rows: data?.items ?? [],
    total: data?.total ?? 0,
    isLoading,
    error: error ?? undefined,
    retry: refetch,
    view: { page, pageSize, sort: parameters.sort, order: parameters.order === 'desc' ? 'desc' : 'asc' },
    setView: (view) =>
      change({
        page: view.page > 1 ? view.page : null,
        pageSize: view.pageSize === listLimits.defaultPageSize ? null : view.pageSize,
        sort: view.sort,
        order: view.sort && view.order,
      }),
    filters: parameters as UrlState<FilterOf<Route>>,
    setFilters: (changes) => change({ ...changes, page: null }),
    clearFilters: canClear ? () => change(Object.fromEntries(keys.map((key) => [key, null]))) : undefined,
  };
}
