import { randomUUID } from 'node:crypto';
import { createInterface } from 'node:readline';
import { Readable } from 'node:stream';
import type { ReadableStream } from 'node:stream/web';
import type { Topic } from '../../../contract/topics';
import { announce } from '../../../server/platform/events/notices';
import { backdesk } from './backdesk';
import type { Client } from './client';

const markerPrefix = 'marker ';

/** Opens the event stream. It stays open until the server ends it. */
export async function listen(client: Client) {
  const { status, headers, body } = await client.request('/events');
  expect(status).toBe(200);
  const lines = createInterface(Readable.fromWeb(body as ReadableStream))[Symbol.asyncIterator]();

  async function readUpTo(marker?: string) {
    const topics = new Set<string>();
    for (let line = await lines.next(); !line.done; line = await lines.next()) {
      if (!line.value.startsWith('data: ')) continue;
      const { topic } = JSON.parse(line.value.slice('data: '.length));
      if (topic === marker) return [...topics].sort();
      if (!topic.startsWith(markerPrefix)) topics.add(topic);
    }
    if (marker) throw new Error('The event stream has ended');
    return [...topics].sort();
  }

  return {
    headers,
    /** The topics since the last call, sorted. Events keep their order, so a marker sent now comes after them all. */
    async topics() {
      const marker = markerPrefix + randomUUID();
      await announce(backdesk.database.db, marker as Topic, 'everyone');
      return readUpTo(marker);
    },
    /** Waits for the server to end the stream. */
    lastTopics: () => readUpTo(),
  };
}
