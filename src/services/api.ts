import type { Api } from '@contract/index';
import { apiPrefix, type InputPart, idempotencyHeader, type ReplyOf, splitRouteKey } from '@contract/route';
import type { z } from 'zod';
import { withBase } from './basePath';
import { topicsChangedBy } from './cache/topics';
import { request } from './client';
import { emitSignal } from './signals';

export type ApiRoute = keyof Api;

export type Reply<Route extends ApiRoute> = ReplyOf<Api[Route]>;

export type Input<Route extends ApiRoute> = {
  [Part in InputPart & keyof Api[Route]]: z.input<Api[Route][Part]>;
} & (Api[Route] extends { creates: true } ? { idempotencyKey: string } : unknown);

export interface CallOptions {
  signal?: AbortSignal;
  /** In milliseconds, for a call that may take longer than the client's minute. */
  timeout?: number;
  /** Goes on after the tab has closed, if the body is small enough for that. */
  keepalive?: boolean;
  /** Nobody is waiting for the reply, so an overloaded server may turn this call away first. */
  isBackground?: boolean;
}

type Arguments<Route extends ApiRoute> = keyof Input<Route> extends never
  ? [input?: undefined, options?: CallOptions]
  : [input: Input<Route>, options?: CallOptions];

interface AnyInput {
  params?: Record<string, string | number>;
  query?: object;
  body?: unknown;
  idempotencyKey?: string;
}

/** Browsers refuse a request with `keepalive` and a larger body. */
const keepaliveBytes = 64 * 1024;

function fillPath(route: ApiRoute, params: AnyInput['params'] = {}): string {
  const { path } = splitRouteKey(route);
  const filled = path.replace(/:(\w+)/g, (_, name: string) => encodeURIComponent(String(params[name])));
  return withBase(apiPrefix + filled);
}

/** The address of a route, for what `api` can't do: a picture's `src`, a download, an upload. */
export function urlOf<Route extends ApiRoute>(
  route: Route,
  ...[params]: Input<Route> extends { params: infer Params } ? [params: Params] : []
): string {
  return fillPath(route, params as AnyInput['params']);
}

/** Calls a route of the contract: `api('GET /people/:id', { params: { id } })`. */
export async function api<Route extends ApiRoute>(
  route: Route,
  ...[input, { isBackground, ...options } = {}]: Arguments<Route>
): Promise<Reply<Route>> {
  const { params, query, body, idempotencyKey } = (input ?? {}) as AnyInput;
  const { method } = splitRouteKey(route);
  const url = fillPath(route, params);
  const headers = {
    ...(idempotencyKey && { [idempotencyHeader]: idempotencyKey }),
    ...(isBackground && { priority: 'u=6' }),
  };
  const keepalive = options.keepalive && new Blob([JSON.stringify(body)]).size <= keepaliveBytes;

  const data = await request<Reply<Route>>(url, { ...options, keepalive, method, params: query, data: body, headers });
  // The writer sees their own change even while the event stream is down.
  for (const topic of topicsChangedBy(route)) emitSignal(topic, 'own');
  return data;
}
