import { PassThrough } from 'node:stream';
import type { FastifyReply } from 'fastify';
import type { LiveEvent, Topic } from '../../../contract/topics';
import type { Actor } from '../access/actor';
import type { NoticeListener } from './listener';
import { isInAudience, type Notice } from './notices';

/** Well inside the minute after which proxies drop a silent connection. */
const heartbeatMilliseconds = 25_000;

/** Answers with server-sent events for as long as `authenticate` still finds the caller's session. */
export async function streamEvents(
  reply: FastifyReply,
  listener: NoticeListener,
  authenticate: () => Promise<Actor | null>,
): Promise<void> {
  const stream = new PassThrough();
  let actor: Actor | null = null;
  let queue = Promise.resolve();

  const end = (): void => void stream.end();
  // Steps run in turn, so that a notice is always judged by the access that held when it was sent.
  const enqueue = (step: () => Promise<void>): void => {
    queue = queue.then(step).catch(end);
  };
  const write = (text: string): void => {
    // A browser that has stopped reading catches up when it connects again.
    if (stream.writable && !stream.write(`${text}\n\n`)) end();
  };
  const send = (topic: Topic): void => write(`data: ${JSON.stringify({ topic } satisfies LiveEvent)}`);

  async function reloadActor(): Promise<void> {
    actor = await authenticate();
    if (actor) return;
    send('me');
    end();
  }

  async function forward({ topic, audience }: Notice): Promise<void> {
    if (!actor || !isInAudience(actor, audience)) return;
    if (topic === 'me') await reloadActor();
    send(topic);
  }

  async function beat(): Promise<void> {
    await reloadActor();
    write(': connected');
  }

  const unsubscribe = await listener.subscribe({ onNotice: (notice) => enqueue(() => forward(notice)), onEnd: end });
  const heartbeat = setInterval(enqueue, heartbeatMilliseconds, beat);
  stream.once('close', () => {
    clearInterval(heartbeat);
    unsubscribe();
  });
  enqueue(beat);

  await reply
    .type('text/event-stream')
    // Compressing or buffering proxies would hold events back.
    .headers({ 'cache-control': 'no-store, no-transform', 'x-accel-buffering': 'no' })
    .send(stream);
}
