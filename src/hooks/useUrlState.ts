import { useMemoizedFn } from 'ahooks';
import { useMemo } from 'react';
import { useSearch } from './useSearch';

export type UrlState<Key extends string> = Partial<Record<Key, string>>;

export type UrlChanges<Key extends string> = Partial<Record<Key, string | number | null>>;

/** State in the query string, where a reload, a bookmark or a shared link finds it again. Empty values are dropped. */
export function useUrlState<Key extends string>(): [UrlState<Key>, (changes: UrlChanges<Key>) => void] {
  const [search, replace] = useSearch();
  const state = useMemo(() => Object.fromEntries(new URLSearchParams(search)) as UrlState<Key>, [search]);

  const change = useMemoizedFn((changes: UrlChanges<Key>) =>
    replace((current) => {
      const next = new URLSearchParams(current);
      for (const [key, value] of Object.entries(changes)) {
        if (value == null || value === '') next.delete(key);
        else next.set(key, String(value));
      }
      return String(next) && `?${next}`;
    }),
  );
  return [state, change];
}
