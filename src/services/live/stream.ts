import { apiPrefix } from '@contract/route';
import type { LiveEvent } from '@contract/topics';
import { ownKey, withBase } from '../basePath';
import type { Signal } from '../signals';

export const liveChannelName = ownKey('backdesk.live');

const retryMilliseconds = { first: 1000, longest: 5000 };

/** Keeps the event stream open until the returned function is called. */
export function openStream(emit: (signal: Signal) => void): () => void {
  let source: EventSource;
  let retry: ReturnType<typeof setTimeout> | undefined;
  let delay = retryMilliseconds.first;

  function connect(): void {
    source = new EventSource(withBase(`${apiPrefix}/events`));
    source.onmessage = ({ data }) => emit((JSON.parse(data) as LiveEvent).topic);
    source.onopen = () => {
      delay = retryMilliseconds.first;
      // Anything may have changed during the break, access included; `me` makes every page load again.
      emit('me');
    };
    // EventSource would give up for good on an error status, such as a proxy's during a restart.
    source.onerror = () => {
      source.close();
      emit('unanswered');
      // All browsers lose a server at once, and shouldn't all come back at once.
      retry = setTimeout(connect, delay * (0.5 + Math.random()));
      delay = Math.min(delay * 2, retryMilliseconds.longest);
    };
  }

  connect();
  return () => {
    clearTimeout(retry);
    source.close();
  };
}
