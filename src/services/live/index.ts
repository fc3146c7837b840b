import { emitSignal } from '../signals';
import { liveChannelName, openStream } from './stream';

/**
 * Turns the server's events into signals until the returned function is called. All tabs share one stream, through a
 * shared worker: over plain http a browser opens only six connections to a host.
 */
export function followLiveEvents(sessionId: string): () => void {
  if (typeof SharedWorker === 'undefined') return openStream(emitSignal);

  const channel = new BroadcastChannel(liveChannelName);
  channel.onmessage = ({ data }) => emitSignal(data);
  const worker = new SharedWorker(new URL('./worker.ts', import.meta.url));
  worker.port.postMessage(sessionId);
  return () => {
    channel.close();
    worker.port.close();
  };
}
