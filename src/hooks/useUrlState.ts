import { history, useLocation } from '@umijs/max';
import { useMemoizedFn } from 'ahooks';
import { useMemo } from 'react';
import { currentPath } from '@/services/basePath';

export type UrlState<Key extends string> = Partial<Record<Key, string>>;

export type UrlChanges<Key extends string> = Partial<Record<Key, string | number | null>>;

/** State in the query string, where a reload, a bookmark or a shared link finds it again. Empty values are dropped. */
export function useUrlState<Key extends string>(): [UrlState<Key>, (changes: UrlChanges<Key>) => void] {
  const { search } = useLocation();
  const state = useMemo(() => Object.fromEntries(new URLSearchParams(search)) as UrlState<Key>, [search]);

  const change = useMemoizedFn((changes: UrlChanges<Key>) => {
    // From the address itself, so that two changes before the next render both count.
    const next = new URLSearchParams(window.location.search);
    for (const [key, value] of Object.entries(changes)) {
      if (value == null || value === '') next.delete(key);
      else next.set(key, String(value));
    }
    history.replace({ pathname: currentPath(), search: `?${next}` });
  });
  return [state, change];
}
