import { useLocation } from '@umijs/max';
import { useUpdateEffect } from 'ahooks';
import { useCallback, useState } from 'react';
import { type ChangeView, formatView, parseView, type View } from './view';

/**
 * The view, kept in the address. Unlike `useUrlState` it writes past the router, which would render the whole layout
 * again for each step of the slider.
 */
export function useView(): [View, ChangeView] {
  const [search, setSearch] = useState(window.location.search);
  const navigation = useLocation();
  useUpdateEffect(() => setSearch(window.location.search), [navigation]);

  const change = useCallback<ChangeView>((changes) => {
    const next = formatView({ ...parseView(window.location.search), ...changes });
    window.history.replaceState(window.history.state, '', window.location.pathname + next);
    setSearch(next);
  }, []);
  return [parseView(search), change];
}
