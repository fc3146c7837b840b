import { hashKey, QueryObserver, type UseQueryOptions, type UseQueryResult, useQuery } from '@tanstack/react-query';
import { useId, useInsertionEffect, useState } from 'react';
import { api, type CallOptions, type Input, type Reply } from '@/services/api';
import { queryClient } from '@/services/cache/queryClient';
import { isBackgroundReload } from '@/services/cache/reloading';
import { type ReadRoute, topicsReadBy } from '@/services/cache/topics';

export interface ApiQueryOptions<Route extends ReadRoute, Data = Reply<Route>>
  extends Omit<UseQueryOptions<Reply<Route>, Error, Data>, 'queryKey' | 'queryFn'> {
  /** Never starts from a cached reply. For an editor, which takes its first values from the first data that it gets. */
  fresh?: boolean;
  /** Sends the first request before rendering instead of after it. For a page that takes long to render. */
  eager?: boolean;
}

type Arguments<Route extends ReadRoute, Data> = keyof Input<Route> extends never
  ? [input?: undefined, options?: ApiQueryOptions<Route, Data>]
  : [input: Input<Route>, options?: ApiQueryOptions<Route, Data>];

/**
 * A hidden page's effects are off, so the cache would take its queries for unused and drop them, and with them any form
 * that waits on that page. Insertion effects stay on: this one holds the query, without loading it, until unmounting.
 */
function useHold<Reply, Data>(options: UseQueryOptions<Reply, Error, Data>): void {
  // biome-ignore lint/correctness/useExhaustiveDependencies: the key alone says which query is held.
  useInsertionEffect(() => {
    const holder = new QueryObserver(queryClient, { ...options, enabled: false, select: undefined });
    return holder.subscribe(() => undefined);
  }, [hashKey(options.queryKey)]);
}

/** Reads a route of the contract and keeps it current: `useApiQuery('GET /people/:id', { params: { id } })`. */
export function useApiQuery<Route extends ReadRoute, Data = Reply<Route>>(
  route: Route,
  ...[input, { fresh, eager, meta, ...given } = {}]: Arguments<Route, Data>
): UseQueryResult<Data> {
  const owner = useId();
  const topics = topicsReadBy(route);
  // Without a topic, nothing would say when a cached reply has gone stale.
  const isShared = !fresh && topics.length > 0;
  const load = api as (route: Route, input: unknown, options: CallOptions) => Promise<Reply<Route>>;

  const options: UseQueryOptions<Reply<Route>, Error, Data> = {
    queryKey: isShared ? [route, input] : [route, input, owner],
    queryFn: ({ queryKey }) => load(route, input, { isBackground: isBackgroundReload(queryKey) }),
    meta: { topics, ...meta },
    ...(!isShared && { gcTime: 0 }),
    ...given,
  };
  useState(() => eager && queryClient.prefetchQuery(options));
  useHold(options);
  return useQuery(options, queryClient);
}
