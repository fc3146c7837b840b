import { Client, type Pool } from 'pg';
import { msg } from '../../../locales/message';
import { Refusal } from '../refusal';
import { type Notice, noticeChannel } from './notices';

export interface Subscriber {
  onNotice(notice: Notice): void;
  /** No more notices will come, and some may have been missed. */
  onEnd(): void;
}

function stopping(): Refusal {
  return new Refusal('unavailable', msg('errors.stopping'));
}

/**
 * One LISTEN connection for all of a server's subscribers. Losing it ends them all; browsers then subscribe again,
 * which opens a new connection, and load what they missed.
 */
export class NoticeListener {
  private readonly subscribers = new Set<Subscriber>();
  private connection: Promise<Client> | undefined;
  private closed = false;

  constructor(private readonly pool: Pool) {}

  get subscriberCount(): number {
    return this.subscribers.size;
  }

  /** Resolves, with the function that unsubscribes, once no later notice can be missed. */
  async subscribe(subscriber: Subscriber): Promise<() => void> {
    if (this.closed) throw stopping();
    this.connection ??= this.connect();
    await this.connection;
    this.subscribers.add(subscriber);
    return () => this.subscribers.delete(subscriber);
  }

  async close(): Promise<void> {
    this.closed = true;
    const client = await this.connection?.catch(() => undefined);
    await client?.end();
  }

  private async connect(): Promise<Client> {
    const client = new Client({ ...this.pool.options, keepAlive: true, keepAliveInitialDelayMillis: 30_000 });
    client.on('notification', ({ payload = '' }) => this.deliver(JSON.parse(payload) as Notice));
    client.on('error', () => void client.end());
    client.once('end', () => this.endAll());
    try {
      await client.connect();
      await client.query(`listen ${noticeChannel}`);
      return client;
    } catch (error) {
      await client.end();
      this.connection = undefined;
      throw error;
    }
  }

  private deliver(notice: Notice): void {
    for (const subscriber of this.subscribers) subscriber.onNotice(notice);
  }

  private endAll(): void {
    this.connection = undefined;
    for (const subscriber of this.subscribers) subscriber.onEnd();
    this.subscribers.clear();
  }
}
