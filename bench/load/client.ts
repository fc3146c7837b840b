import { createInterface } from 'node:readline';
import { Agent, type Dispatcher } from 'undici';
import type { Api } from '../../contract';
import { type Envelope, errorCodes } from '../../contract/errors';
import { apiPrefix, type ReplyOf, splitRouteKey } from '../../contract/route';
import type { LiveEvent, Topic } from '../../contract/topics';

export interface Input {
  params?: Record<string, string | number>;
  query?: Record<string, string | number>;
  body?: object;
}

/** `fetch` would take as much of the shared processors as the server does. */
const agent = new Agent();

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

export function pathOf(route: keyof Api, { params, query }: Input = {}): string {
  const path = splitRouteKey(route).path.replace(/:(\w+)/g, (_, name: string) => String(params?.[name]));
  return `${apiPrefix}${path}?${new URLSearchParams(query as Record<string, string>)}`;
}

/** One person's connection to the API. */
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
  async call<Route extends keyof Api>(
    route: Route,
    input: Input = {},
    isReload = false,
  ): Promise<ReplyOf<Api[Route]> | undefined> {
    const start = performance.now();
    const { statusCode, body } = await this.request({
      method: splitRouteKey(route).method,
      path: pathOf(route, input),
      headers: isReload ? { ...this.headers, priority: 'u=6' } : this.headers,
      body: JSON.stringify(input.body),
    });
    const { code, message, data } = (await body.json()) as Envelope<ReplyOf<Api[Route]>>;
    this.tally.note(route, performance.now() - start);
    if (statusCode < 300) return data;
    if (code === errorCodes.stale) return undefined;
    throw new Error(`${route}: ${message}`);
  }

  /** Resolves when `signal` aborts. A stream that ends before that is an error. */
  async listen(signal: AbortSignal, onTopic: (topic: Topic) => void): Promise<void> {
    try {
      const { body } = await this.request({
        method: 'GET',
        path: pathOf('GET /events'),
        headers: this.headers,
        signal,
      });
      for await (const line of createInterface(body)) {
        if (!line.startsWith('data: ')) continue;
        this.tally.events += 1;
        onTopic((JSON.parse(line.slice('data: '.length)) as LiveEvent).topic);
      }
      throw new Error('An event stream ended');
    } catch (error) {
      if (!signal.aborted) this.tally.errors.push(String(error));
    }
  }

  private request(options: Dispatcher.RequestOptions): Promise<Dispatcher.ResponseData> {
    return agent.request({ ...options, origin: this.origin });
  }
}
