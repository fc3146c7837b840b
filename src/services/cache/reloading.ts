import { focusManager, type Query, type QueryKey } from '@tanstack/react-query';
import type { Cause } from '../signals';

/** The server's event about a write comes at about the same time as its reply, and one reload should serve both. */
const ownDelayMs = 50;

/** Many browsers hear of a change at the same instant. Each waits for a random time in this range. */
const eventDelayMs = { min: 100, max: 1500 };

const timers = new WeakMap<Query, ReturnType<typeof setTimeout>>();
const lastReloads = new WeakMap<Query, number>();
const backgroundKeys = new WeakSet<QueryKey>();

export function delayFor(cause: Cause): number {
  if (cause === 'own') return ownDelayMs;
  return eventDelayMs.min + Math.random() * (eventDelayMs.max - eventDelayMs.min);
}

/** Whether this query is loading because of an event, so that nobody is waiting for it. */
export function isBackgroundReload(key: QueryKey): boolean {
  return backgroundKeys.has(key);
}

async function reload(query: Query, cause: Cause): Promise<void> {
  timers.delete(query);
  const isDue = query.state.isInvalidated && query.state.fetchStatus === 'idle';
  // A query of a hidden page or browser tab stays stale, and so loads when it is shown.
  if (!isDue || !query.isActive() || !focusManager.isFocused()) return;

  lastReloads.set(query, Date.now());
  if (cause === 'event') backgroundKeys.add(query.queryKey);
  // The query keeps its own error.
  await query.fetch().catch(() => undefined);
  backgroundKeys.delete(query.queryKey);
}

function reloadAfter(query: Query, cause: Cause, delay: number): void {
  clearTimeout(timers.get(query));
  timers.set(
    query,
    setTimeout(() => reload(query, cause), delay),
  );
}

/** Marks a query as stale, and loads it again soon if it is on the screen. Calls in a burst lead to one load. */
export async function makeStale(query: Query, cause: Cause): Promise<void> {
  // A reply that is under way may tell of the time before. Events let it arrive, or a busy topic would starve the page.
  if (query.state.fetchStatus !== 'idle')
    await (cause === 'own' ? query.cancel({ revert: true }) : query.promise?.catch(() => undefined));
  query.invalidate();

  if (cause === 'own') return reloadAfter(query, cause, delayFor(cause));
  if (timers.has(query)) return;
  const rest = (lastReloads.get(query) ?? 0) + (query.meta?.minReloadInterval ?? 0) - Date.now();
  reloadAfter(query, cause, Math.max(rest, 0) + delayFor(cause));
}
