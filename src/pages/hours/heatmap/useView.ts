import { useCallback } from 'react';
import { useSearch } from '@/hooks/useSearch';
import { type ChangeView, formatView, parseView, type View } from './view';

/** The view, kept in the address. */
export function useView(): [View, ChangeView] {
  const [search, replace] = useSearch();
  const change = useCallback<ChangeView>(
    (changes) => replace((current) => formatView({ ...parseView(current), ...changes })),
    [replace],
  );
  return [parseView(search), change];
}
