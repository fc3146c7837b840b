import type { CacheTopic } from './cache/topics';

/** A topic that has changed; that the session is over; or `unanswered`, when the server or its database may be away. */
export type Signal = CacheTopic | 'sessionEnded' | 'unanswered';

/** Whether this person did something, and waits to see the result, or the server sent an event. */
export type Cause = 'own' | 'event';

type Listener = (signal: Signal, cause: Cause) => void;

const listeners = new Set<Listener>();

export function emitSignal(signal: Signal, cause: Cause = 'event'): void {
  for (const listener of listeners) listener(signal, cause);
}

export function onSignal(listener: Listener): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}
