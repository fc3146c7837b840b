import type { Favourite } from '@contract/data';
import type { UseQueryResult } from '@tanstack/react-query';
import { useLocalStorageState, useMemoizedFn } from 'ahooks';
import { useApiQuery } from '@/hooks/useApiQuery';
import { useMe } from '@/hooks/useMe';
import { api } from '@/services/api';
import { ownKey } from '@/services/basePath';

export interface SavedQueries {
  /** The latest first. They stay in this browser. */
  recent: string[];
  favourites: UseQueryResult<Favourite[]>;
  remember(query: string): void;
  forgetRecent(): void;
  addFavourite(query: string): Promise<unknown>;
  removeFavourite(id: Favourite['id']): Promise<unknown>;
}

const recentCount = 20;

export function useSavedQueries(source: string, table: string): SavedQueries {
  const params = { source, table };
  const storageKey = ownKey(`backdesk.data.history.${useMe().id}/${source}/${table}`);
  const [recent = [], setRecent] = useLocalStorageState<string[] | undefined>(storageKey, {
    listenStorageChange: true,
  });
  const favourites = useApiQuery('GET /sources/:source/tables/:table/favourites', { params });

  return {
    recent,
    favourites,
    remember: useMemoizedFn((query: string) =>
      setRecent([query, ...recent.filter((other) => other !== query)].slice(0, recentCount)),
    ),
    forgetRecent: () => setRecent(undefined),
    addFavourite: (query) => api('POST /sources/:source/tables/:table/favourites', { params, body: { query } }),
    removeFavourite: (id) => api('DELETE /sources/:source/tables/:table/favourites/:id', { params: { ...params, id } }),
  };
}
