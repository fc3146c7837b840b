import { QueryCache, QueryClient } from '@tanstack/react-query';
import { ApiError, isRefused } from '../ApiError';
import { type Cause, onSignal } from '../signals';
import { makeStale } from './reloading';
import type { CacheTopic } from './topics';

declare module '@tanstack/react-query' {
  interface Register {
    queryMeta: {
      /** What makes the reply stale. */
      topics?: readonly CacheTopic[];
      /** The least time, in milliseconds, between two reloads that events cause. */
      minReloadInterval?: number;
    };
  }
}

/** Events keep the cache current. This limit covers the changes that a person is not told of. */
export const staleTime = 60_000;

const maxRetries = 3;

/** How long an overloaded server asks to be left alone, in milliseconds. 0 for any other failure. */
function requestedPause(error: Error): number {
  const isOverload = error instanceof ApiError && (error.is('busy') || error.is('unavailable'));
  return isOverload ? (error.details.retryAfter ?? 0) * 1000 : 0;
}

/** Hooks take it as an argument. A provider around the app would add the library to the sign-in page. */
export const queryClient = new QueryClient({
  queryCache: new QueryCache({
    // An outage or an ended session leaves what is on the screen, with any editor in it. Lost access doesn't.
    onError: (error, query) => {
      if (isRefused(error)) query.setState({ data: undefined });
    },
  }),
  defaultOptions: {
    queries: {
      staleTime,
      // A browser on a company network can reach the server while it believes itself offline.
      networkMode: 'always',
      retry: (failures, error) => failures < maxRetries && requestedPause(error) > 0,
      retryDelay: (failures, error) => requestedPause(error) * 2 ** failures * (1 + Math.random() / 2),
    },
  },
});

export function dropUnusedQueries(): void {
  queryClient.removeQueries({ predicate: (query) => query.getObserversCount() === 0 });
}

/** Drops what no open page uses, and makes the rest stale. */
export function resetCache(cause: Cause): void {
  dropUnusedQueries();
  for (const query of queryClient.getQueryCache().getAll()) void makeStale(query, cause);
}

queryClient.mount();

onSignal((signal, cause) => {
  // The person's access may have changed, or the stream is back after a break in which anything may have.
  if (signal === 'me') return resetCache(cause);
  for (const query of queryClient.getQueryCache().getAll())
    if (query.meta?.topics?.some((topic) => topic === signal)) void makeStale(query, cause);
});
