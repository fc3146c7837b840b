import { type ErrorKind, errorCodes, successCode } from '../../../contract/errors';
import { apiPrefix } from '../../../contract/route';
import { backdesk } from './backdesk';

type HeaderValues = Record<string, string>;

interface ClientOptions {
  headers?: HeaderValues;
  /** By default, the server started last. */
  server?: { origin: string };
}

export type Client = ReturnType<typeof createClient>;
export type Reply = Awaited<ReturnType<typeof readReply>>;

const outcomes = new Map<number, ErrorKind | 'ok'>([
  [successCode, 'ok'],
  ...Object.entries(errorCodes).map(([kind, code]) => [code, kind] as [number, ErrorKind]),
]);

/** Every reply of every test must be an envelope whose code fits its HTTP status. */
export async function readReply(response: Response) {
  const { status, headers } = response;
  const { code, message, data } = JSON.parse(await response.text());
  const outcome = outcomes.get(code);
  const statusFits = outcome === 'ok' ? response.ok : status === Math.floor(code / 100);
  if (!outcome || !statusFits) throw new Error(`HTTP ${status} came with the code ${code}: ${message}`);
  return { outcome, status, message, data, headers };
}

function createClient(options: ClientOptions) {
  function request(path: string, init: RequestInit & { headers?: HeaderValues } = {}) {
    const { origin } = options.server ?? backdesk;
    return fetch(origin + apiPrefix + path, { ...init, headers: { ...options.headers, ...init.headers } });
  }

  async function send(method: string, path: string, body?: unknown) {
    const headers = { 'content-type': 'application/json' };
    return readReply(await request(path, { method, headers, body: JSON.stringify(body) }));
  }

  return {
    get(path: string, query: Record<string, string | number> = {}) {
      const search = new URLSearchParams(query as Record<string, string>);
      return send('GET', search.size > 0 ? `${path}?${search}` : path);
    },
    post: (path: string, body?: unknown) => send('POST', path, body),
    put: (path: string, body: unknown) => send('PUT', path, body),
    patch: (path: string, body: unknown) => send('PATCH', path, body),
    delete: (path: string) => send('DELETE', path),
    /** Plain `fetch`, for what isn't JSON. */
    request,
    with: (headers: HeaderValues) => createClient({ ...options, headers: { ...options.headers, ...headers } }),
    at: (server: ClientOptions['server']) => createClient({ ...options, server }),
  };
}

export const nobody = createClient({});

export function as({ token }: { token: string }) {
  return nobody.with({ authorization: `Bearer ${token}` });
}

/** For `toMatchObject`: a success whose `data` has at least these values. */
export function success(data?: unknown) {
  return data === undefined ? { outcome: 'ok' } : { outcome: 'ok', data };
}

/** For `toMatchObject`: a failure of this kind, with a message beside `field` if one is named. */
export function refusal(outcome: ErrorKind, field?: string) {
  return field ? { outcome, data: { fields: { [field]: expect.any(String) } } } : { outcome };
}

/** One field of each item of a list. */
export function column({ outcome, message, data }: Reply, field: string) {
  if (outcome !== 'ok') throw new Error(`Expected a list, but: ${message}`);
  return data.items.map((item: Record<string, unknown>) => item[field]);
}

/** For requests that raced, whose order says nothing. */
export function sortedOutcomes(replies: Reply[]) {
  return replies.map(({ outcome }) => outcome).sort();
}
