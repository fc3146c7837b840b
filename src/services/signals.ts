import type { Topic } from '@contract/topics';

/**
 * A topic that has changed; `everything`, when it isn't known what has; that the session is over; or `unanswered`, when
 * the server or its database may be away.
 */
export type Signal = Topic | 'everything' | 'sessionEnded' | 'unanswered';

const listeners = new Set<(signal: Signal) => void>();

export function emitSignal(signal: Signal): void {
  for (const listener of listeners) listener(signal);
}

export function onSignal(listener: (signal: Signal) => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}
