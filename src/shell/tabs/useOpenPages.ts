import { history } from '@umijs/max';
import { useLocalStorageState, useUpdateEffect } from 'ahooks';
import { useLayoutEffect, useReducer, useSyncExternalStore } from 'react';
import { useMe } from '@/hooks/useMe';
import { ownKey } from '@/services/basePath';
import { dropUnusedQueries } from '@/services/cache/queryClient';
import {
  followNavigation,
  getOpenPages,
  type OpenPage,
  type OpenPages,
  onOpenPagesChange,
  setOpenPages,
} from '@/services/pages/openPages';
import { hasUnsavedChanges } from '@/services/pages/unsaved';
import { wasSignedIn } from '@/services/session';

const storageKey = ownKey('backdesk.pages');

/** The tabs that this person had in this browser tab before a reload. */
function restore(personId: number): OpenPage[] {
  try {
    const stored: { personId: number; pages: OpenPage[] } = JSON.parse(sessionStorage.getItem(storageKey) ?? '{}');
    return stored.personId === personId ? stored.pages.map((page) => ({ ...page, isMounted: false })) : [];
  } catch {
    return [];
  }
}

function store(personId: number): void {
  // Titles and searches name people, and the next person at this browser must not find them.
  if (!wasSignedIn()) return void sessionStorage.removeItem(storageKey);
  const { pages, shownPath } = getOpenPages();
  const scrolled = pages.map((page) => (page.path === shownPath ? { ...page, scrollY: window.scrollY } : page));
  sessionStorage.setItem(storageKey, JSON.stringify({ personId, pages: scrolled }));
}

/** The person's choice in this browser. Tabs are on until they are switched off. */
export function useTabsChoice(): [boolean, (isOn: boolean) => void] {
  const [isOn, setOn] = useLocalStorageState<boolean>(ownKey(`backdesk.pageTabs.${useMe().id}`), {
    listenStorageChange: true,
  });
  return [isOn !== false, setOn];
}

/** Keeps the open pages in step with the router and with the browser's storage. */
export function useOpenPages(hasTabs: boolean): OpenPages {
  const me = useMe();
  const personId = me.id;

  useLayoutEffect(() => setOpenPages({ hasTabs }), [hasTabs]);

  useLayoutEffect(() => {
    window.history.scrollRestoration = 'manual';
    setOpenPages({ pages: restore(personId), shownPath: '' });
    followNavigation(history);

    const storeNow = (): void => store(personId);
    const storeIfHidden = (): void => void (document.hidden && storeNow());
    const stopListening = history.listen(followNavigation);
    window.addEventListener('pagehide', storeNow);
    // A browser may unload a tab in the background without any further event.
    document.addEventListener('visibilitychange', storeIfHidden);
    return () => {
      stopListening();
      setOpenPages({ pages: [], shownPath: '' });
      window.removeEventListener('pagehide', storeNow);
      document.removeEventListener('visibilitychange', storeIfHidden);
    };
  }, [personId]);

  // Hidden pages may hold rows that the person may no longer see. Their queries can go once they are unmounted.
  const [unloadings, countUnloading] = useReducer((count: number) => count + 1, 0);
  useUpdateEffect(dropUnusedQueries, [unloadings]);
  useUpdateEffect(() => {
    const { pages, shownPath } = getOpenPages();
    const isNeeded = ({ path }: OpenPage): boolean => path === shownPath || hasUnsavedChanges([path]);
    setOpenPages({ pages: pages.map((page) => (isNeeded(page) ? page : { ...page, isMounted: false })) });
    countUnloading();
  }, [me]);

  return useSyncExternalStore(onOpenPagesChange, getOpenPages);
}
