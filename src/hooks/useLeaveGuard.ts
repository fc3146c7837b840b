import { history } from '@umijs/max';
import { useMemoizedFn } from 'ahooks';
import { useEffect } from 'react';
import { useMayDiscard } from './useMayDiscard';

interface Guard {
  isDirty(): boolean;
  mayDiscard(): Promise<boolean>;
}

type Transition = Parameters<Parameters<typeof history.block>[0]>[0];

// The guards of a page share one blocker, so that they ask once.
const guards = new Set<Guard>();
let unblock: (() => void) | undefined;
let isAsking = false;

function dirtyGuard(): Guard | undefined {
  return [...guards].find((guard) => guard.isDirty());
}

/** While it has a blocker, `history` has the browser ask before every unload. This listener comes before its own. */
function unloadFreelyIfClean(event: BeforeUnloadEvent): void {
  if (!dirtyGuard()) event.stopImmediatePropagation();
}

function stopBlocking(): void {
  unblock?.();
  unblock = undefined;
  window.removeEventListener('beforeunload', unloadFreelyIfClean);
}

function startBlocking(): void {
  if (unblock || guards.size === 0) return;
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

async function decide(transition: Transition): Promise<void> {
  const guard = transition.location.pathname === history.location.pathname ? undefined : dirtyGuard();
  if (!guard) return letThrough(transition);
  if (isAsking) return;
  isAsking = true;
  const mayDiscard = await guard.mayDiscard();
  isAsking = false;
  if (mayDiscard) letThrough(transition);
}

/** While `isDirty()`, asks before a link, Back or closing the tab leaves the page. A new query string is no leaving. */
export function useLeaveGuard(isDirty: () => boolean): void {
  const isDirtyNow = useMemoizedFn(isDirty);
  const mayDiscard = useMayDiscard();

  useEffect(() => {
    const guard = { isDirty: isDirtyNow, mayDiscard };
    guards.add(guard);
    startBlocking();
    return () => {
      guards.delete(guard);
      if (guards.size === 0) stopBlocking();
    };
  }, [isDirtyNow, mayDiscard]);
}
