import { QueryClient, QueryObserver, type QueryObserverOptions } from '@tanstack/react-query';
import type { Api } from '../../contract';
import type { ReplyOf } from '../../contract/route';
import { isBackgroundReload, makeStale } from '../../src/services/cache/reloading';
import { type CacheTopic, type ReadRoute, topicsChangedBy, topicsReadBy } from '../../src/services/cache/topics';
import type { Cause } from '../../src/services/signals';
import type { Client, Input } from './client';

/** What a page asks for, with the options that it gives to `useApiQuery`. */
export type Read = [route: ReadRoute, input?: Input, options?: { fresh?: boolean; minReloadInterval?: number }];

/** A person's browser without its pages: the app's own cache, topics and rules for reloading. */
export class Browser {
  private readonly cache = new QueryClient({
    // Outside a browser, the library would keep unused replies for ever.
    defaultOptions: { queries: { staleTime: 60_000, gcTime: 300_000, retry: false, structuralSharing: false } },
  });

  constructor(
    readonly client: Client,
    private readonly onError: (error: unknown) => void,
  ) {}

  /** From the cache, if it has a current reply. */
  read<Route extends ReadRoute>(route: Route, input?: Input): Promise<ReplyOf<Api[Route]> | null> {
    return this.cache.fetchQuery(this.optionsOf([route, input])) as Promise<ReplyOf<Api[Route]> | null>;
  }

  /** Loads what isn't current, and keeps it all current until the returned function is called. */
  async show(reads: Read[]): Promise<() => void> {
    const queries = reads.map((read) => this.optionsOf(read));
    const stops = queries.map((query) => new QueryObserver(this.cache, query).subscribe(() => undefined));
    await Promise.all(
      queries.map((query) =>
        this.cache
          .getQueryCache()
          .find(query)
          ?.promise?.catch(() => undefined),
      ),
    );
    return () => {
      for (const stop of stops) stop();
    };
  }

  async write<Route extends keyof Api>(route: Route, input: Input): Promise<ReplyOf<Api[Route]> | undefined> {
    const reply = await this.client.call(route, input);
    for (const topic of topicsChangedBy(route)) this.hear(topic, 'own');
    return reply;
  }

  hear(topic: CacheTopic, cause: Cause): void {
    for (const query of this.cache.getQueryCache().getAll())
      if (topic === 'me' || query.meta?.topics?.includes(topic)) void makeStale(query, cause);
  }

  close(): void {
    this.cache.clear();
  }

  private optionsOf([route, input, { fresh, minReloadInterval } = {}]: Read): QueryObserverOptions {
    return {
      queryKey: [route, input],
      meta: { topics: topicsReadBy(route), minReloadInterval },
      ...(fresh && { refetchOnMount: 'always' }),
      queryFn: async ({ queryKey }) =>
        (await this.client.call(route, input, isBackgroundReload(queryKey)).catch(this.onError)) ?? null,
    };
  }
}
