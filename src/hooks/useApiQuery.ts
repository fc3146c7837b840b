import {
  hashKey,
  type Query,
  type QueryKey,
  QueryObserver,
  type UseQueryOptions,
  type UseQueryResult,
  useQuery,
} from '@tanstack/react-query';
import { useEffect, useId, useInsertionEffect, useState } from 'react';
import { api, type CallOptions, type Input, type Reply } from '@/services/api';
import { queryClient, staleTime } from '@/services/cache/queryClient';
import { isBackgroundReload } from '@/services/cache/reloading';
import { type ReadRoute, topicsReadBy } from '@/services/cache/topics';
import { isHidden, onPageShown } from '@/services/pages/openPages';
import { usePagePath } from './usePagePath';

export interface ApiQueryOptions<Route extends ReadRoute, Data = Reply<Route>>
  extends Omit<UseQueryOptions<Reply<Route>, Error, Data>, 'queryKey' | 'queryFn' | 'enabled'> {
  enabled?: boolean;
  /** Never starts from a cached reply. For an editor, which takes its first values from the first data that it gets. */
  fresh?: boolean;
  /** Sends the first request before rendering instead of after it. For a page that takes long to render. */
  eager?: boolean;
}

type Arguments<Route extends ReadRoute, Data> = keyof Input<Route> extends never
  ? [input?: undefined, options?: ApiQueryOptions<Route, Data>]
  : [input: Input<Route>, options?: ApiQueryOptions<Route, Data>];

/**
 * While a hidden page's effects are off, the cache would take its queries for unused and drop them, and with them any
 * form on that page. Insertion effects stay on: this one holds the query, without loading it, until unmounting.
 */
function useHold<Reply, Data>(options: UseQueryOptions<Reply, Error, Data>): void {
  // biome-ignore lint/correctness/useExhaustiveDependencies: the key alone says which query is held.
  useInsertionEffect(() => {
    const holder = new QueryObserver(queryClient, { ...options, enabled: false, select: undefined });
    return holder.subscribe(() => undefined);
  }, [hashKey(options.queryKey)]);
}

/** A page that was hidden with its effects on doesn't mount again, so nothing else would reload it when it is shown. */
function useCatchUp(queryKey: QueryKey, path: string): void {
  const hash = hashKey(queryKey);
  useEffect(
    () =>
      onPageShown(path, () => {
        const predicate = (query: Query): boolean => query.queryHash === hash && query.isStaleByTime(staleTime);
        void queryClient.refetchQueries({ predicate }, { cancelRefetch: false });
      }),
    [hash, path],
  );
}

/** Puts a reply into the cache, for a `useApiQuery` that is yet to come. A failure is left for that one to meet. */
export function prefetchApiQuery(route: ReadRoute, input: object): Promise<void> {
  const queryFn = (): Promise<unknown> => (api as (route: ReadRoute, input: object) => Promise<unknown>)(route, input);
  return queryClient.prefetchQuery({ queryKey: [route, input], queryFn, meta: { topics: topicsReadBy(route) } });
}

/** Reads a route of the contract and keeps it current: `useApiQuery('GET /people/:id', { params: { id } })`. */
export function useApiQuery<Route extends ReadRoute, Data = Reply<Route>>(
  route: Route,
  ...[input, { fresh, eager, meta, enabled = true, ...given } = {}]: Arguments<Route, Data>
): UseQueryResult<Data> {
  const owner = useId();
  const path = usePagePath();
  const topics = topicsReadBy(route);
  // Without a topic, nothing would say when a cached reply has gone stale.
  const isShared = !fresh && topics.length > 0;
  const load = api as (route: Route, input: unknown, options: CallOptions) => Promise<Reply<Route>>;

  const options: UseQueryOptions<Reply<Route>, Error, Data> = {
    queryKey: isShared ? [route, input] : [route, input, owner],
    queryFn: ({ queryKey }) => load(route, input, { isBackground: isBackgroundReload(queryKey) }),
    enabled: () => enabled && !isHidden(path),
    meta: { topics, ...meta },
    ...(!isShared && { gcTime: 0 }),
    ...given,
  };
  useState(() => eager && queryClient.prefetchQuery(options));
  useHold(options);
  useCatchUp(options.queryKey, path);
  return useQuery(options, queryClient);
}
