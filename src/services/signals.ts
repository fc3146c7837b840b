import type { Topic } from '@contract/topics';

/** A topic that has changed; `everything`, when it isn't known what has; or that the session is over. */
export type Signal = Topic | 'everything' | 'sessionEnded';

const listeners = new Set<(signal: Signal) => void>();

export function emitSignal(signal: Signal): void {
  for (const listener of listeners) listener(signal);
}

export function onSignal(listener: (signal: Signal) => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}
