import type { z } from 'zod';
import type { Permission } from './permissions';

export const apiPrefix = '/api/v1';

export const idempotencyHeader = 'idempotency-key';

export const uploadMediaType = 'application/octet-stream';

export type Method = 'GET' | 'POST' | 'PUT' | 'PATCH' | 'DELETE';

export type RouteKey = `${Method} /${string}`;

/** Who may call a route: anybody, anybody signed in, or the holders of any one of these permissions. */
export type Access = 'public' | 'signedIn' | readonly [Permission, ...Permission[]];

export interface Route {
  summary: string;
  access: Access;
  params?: z.ZodObject;
  query?: z.ZodObject;
  body?: z.ZodType;
  /** The schema of `data`, or the media type of a reply that comes without the envelope. */
  reply: z.ZodType | string;
  /** The schema of the record that comes with a stale write, if it isn't `reply`. */
  current?: z.ZodType;
  /** The body is a file. The handler streams it, and gets no transaction. */
  upload?: true;
  /** The handler opens whatever transactions it needs. */
  noTransaction?: true;
  /** Answers 201, and honours an idempotency key. */
  creates?: true;
}

export type Routes = Record<RouteKey, Route>;

export type InputPart = 'params' | 'query' | 'body';

export type ReplyOf<R extends Route> = R['reply'] extends z.ZodType ? z.output<R['reply']> : never;

export function splitRouteKey(key: RouteKey): { method: Method; path: string } {
  const [method, path] = key.split(' ') as [Method, string];
  return { method, path };
}

/** As the `Prefer` header of an audited download, it asks only whether that would be refused. If not, the reply is 204. */
export const checkOnly = 'return=minimal';
