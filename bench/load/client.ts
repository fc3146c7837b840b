import { createInterface } from 'node:readline';
import { Readable } from 'node:stream';
import type { ReadableStream } from 'node:stream/web';
import type { Api } from '../../contract';
import { type Envelope, errorCodes } from '../../contract/errors';
import { apiPrefix, type ReplyOf, splitRouteKey } from '../../contract/route';
import type { LiveEvent, Topic } from '../../contract/topics';

interface Input {
  params?: Record<string, string | number>;
  query?: Record<string, string | number>;
  body?: object;
}

/** What all users' requests came to. */
export class Tally {
  readonly times = new Map<string, number[]>();
  readonly errors: string[] = [];
  events = 0;

  note(route: string, milliseconds: number): void {
    if (!this.times.has(route)) this.times.set(route, []);
    this.times.get(route)?.push(milliseconds);
  }
}

/** One person's browser. */
export class Client {
  private readonly headers: Record<string, string>;

  constructor(
    private readonly origin: string,
    token: string,
    private readonly tally: Tally,
  ) {
    this.headers = { authorization: `Bearer ${token}`, 'content-type': 'application/json' };
  }

  /** Undefined if somebody else was quicker with the same record, which is part of a busy day. Other refusals throw. */
  async call<Route extends keyof Api>(route: Route, input: Input = {}): Promise<ReplyOf<Api[Route]> | undefined> {
    const { method, path } = splitRouteKey(route);
    const filled = path.replace(/:(\w+)/g, (_, name: string) => String(input.params?.[name]));
    const search = new URLSearchParams(input.query as Record<string, string>);
    const start = performance.now();
    const response = await fetch(`${this.origin}${apiPrefix}${filled}?${search}`, {
      method,
      headers: this.headers,
      body: JSON.stringify(input.body),
    });
    const { code, message, data } = (await response.json()) as Envelope<ReplyOf<Api[Route]>>;
    this.tally.note(route, performance.now() - start);
    if (response.ok) return data;
    if (code === errorCodes.stale) return undefined;
    throw new Error(`${route}: ${message}`);
  }

  /** Resolves when `signal` aborts. A stream that ends before that is an error. */
  async listen(signal: AbortSignal, onTopic: (topic: Topic) => void): Promise<void> {
    try {
      const { body } = await fetch(`${this.origin}${apiPrefix}/events`, { headers: this.headers, signal });
      for await (const line of createInterface(Readable.fromWeb(body as ReadableStream))) {
        if (!line.startsWith('data: ')) continue;
        this.tally.events += 1;
        onTopic((JSON.parse(line.slice('data: '.length)) as LiveEvent).topic);
      }
      throw new Error('An event stream ended');
    } catch (error) {
      if (!signal.aborted) this.tally.errors.push(String(error));
    }
  }
}
