import { liveChannelName, openStream } from './stream';

const channel = new BroadcastChannel(liveChannelName);
let current: { sessionId: string; close: () => void } | undefined;

function followSession(sessionId: string): void {
  if (current?.sessionId === sessionId) return;
  current?.close();
  current = { sessionId, close: openStream((signal) => channel.postMessage(signal)) };
}

self.addEventListener('connect', (event) => {
  for (const tab of (event as MessageEvent).ports) tab.onmessage = ({ data }) => followSession(data);
});
