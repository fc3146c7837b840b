import { history } from '@umijs/max';
import { useMemoizedFn } from 'ahooks';
import { useInsertionEffect } from 'react';
import { closeOnLeaving, closesShownPage, getOpenPages } from '@/services/pages/openPages';
import { editors, hasUnsavedChanges } from '@/services/pages/unsaved';
import { useMayDiscard } from './useMayDiscard';
import { usePagePath } from './usePagePath';

type Transition = Parameters<Parameters<typeof history.block>[0]>[0];

// All editors share one blocker, so that they ask once.
let unblock: (() => void) | undefined;
let mayDiscard: () => Promise<boolean>;
let isAsking = false;

/** While it has a blocker, `history` has the browser ask before every unload. This listener comes before its own. */
function unloadFreelyIfClean(event: BeforeUnloadEvent): void {
  if (!hasUnsavedChanges()) event.stopImmediatePropagation();
}

function stopBlocking(): void {
  unblock?.();
  unblock = undefined;
  window.removeEventListener('beforeunload', unloadFreelyIfClean);
}

function startBlocking(): void {
  if (unblock || editors.size === 0) return;
  window.addEventListener('beforeunload', unloadFreelyIfClean);
  unblock = history.block(decide);
}

function letThrough({ retry }: Transition): void {
  stopBlocking();
  // Back and Forward take effect later, and blocking again any sooner would catch them a second time.
  const stopListening = history.listen(() => {
    stopListening();
    startBlocking();
  });
  retry();
}

function losesChanges(transition: Transition): boolean {
  const { shownPath, hasTabs } = getOpenPages();
  const isLeaving = transition.location.pathname !== history.location.pathname;
  return isLeaving && (!hasTabs || closesShownPage(transition)) && hasUnsavedChanges([shownPath]);
}

async function decide(transition: Transition): Promise<void> {
  if (!losesChanges(transition)) return letThrough(transition);
  if (isAsking) return;
  isAsking = true;
  const isDiscarded = await mayDiscard();
  isAsking = false;
  closeOnLeaving(isDiscarded);
  if (isDiscarded) letThrough(transition);
}

/**
 * While `isDirty()`, asks before the page is closed: with its tab, with the browser's, or, without page tabs, by a link
 * or Back. Changing only the query string never asks.
 */
export function useLeaveGuard(isDirty: () => boolean): void {
  const path = usePagePath();
  const isDirtyNow = useMemoizedFn(isDirty);
  const ask = useMayDiscard();

  // Unlike other effects, this one stays on while the page is hidden.
  useInsertionEffect(() => {
    const editor = { path, isDirty: isDirtyNow };
    editors.add(editor);
    mayDiscard = ask;
    startBlocking();
    return () => {
      editors.delete(editor);
      if (editors.size === 0) stopBlocking();
    };
  }, [path, isDirtyNow, ask]);
}
