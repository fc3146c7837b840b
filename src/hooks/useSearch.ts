import { history, useLocation } from '@umijs/max';
import { useCallback } from 'react';
import { findPage, getOpenPages, updatePage } from '@/services/pages/openPages';
import { usePagePath } from './usePagePath';

/** The page's query string, and a way to replace it. A hidden page changes its own, and leaves the address alone. */
export function useSearch(): [string, (change: (search: string) => string) => void] {
  const path = usePagePath();
  const replace = useCallback(
    (change: (search: string) => string) => {
      // Not from the last render, so that two changes before the next one both count.
      const search = change(findPage(path)?.search ?? '');
      if (path === getOpenPages().shownPath) history.replace(path + search);
      else updatePage(path, { search });
    },
    [path],
  );
  return [useLocation().search, replace];
}
