import { createHash } from 'node:crypto';
import { parse } from 'csv-parse/sync';
import { addSession, as, type Client, readReply, sql } from '../api';

/** What each person got from each address, by `ID PATH`. */
export type Replies = Record<string, unknown>;

async function read(client: Client, path: string) {
  const response = await client.request(path);
  const type = response.headers.get('content-type');
  if (type.startsWith('application/json')) {
    const { outcome, data } = await readReply(response);
    return outcome === 'ok' ? data : outcome;
  }
  const content = Buffer.from(await response.arrayBuffer());
  if (type.startsWith('text/csv')) return parse(content, { columns: true, bom: true });
  return createHash('sha256').update(content).digest('hex');
}

/** A client for everybody who is active, by their id. Signing in this way leaves the audit log as it is. */
async function signEverybodyIn() {
  const clients = new Map<number, Client>();
  for (const person of await sql('select id, sign_in_epoch as "signInEpoch" from people where active order by id'))
    clients.set(person.id, as(await addSession(person)));
  return clients;
}

/** In the order given, as a read may add to the audit log. */
export async function readReplies(keys: string[]): Promise<Replies> {
  const clients = await signEverybodyIn();
  const replies: Replies = {};
  for (const key of keys) {
    const [personId, path] = key.split(' ');
    const reply = await read(clients.get(Number(personId)), path);
    replies[key] = path === '/me' ? { ...reply, sessionId: undefined } : reply;
  }
  return replies;
}

/** Where today's reply differs from a released one. It may have more fields, and more actions in `can`. */
export function differences(released, now, path: string): string[] {
  // These come in no promised order.
  if (path.endsWith('.subtotals')) for (const list of [released, now]) list?.sort((a, b) => a.projectId - b.projectId);
  if (Array.isArray(released) && Array.isArray(now)) {
    if (path.endsWith('.can'))
      return released.filter((action) => !now.includes(action)).map((action) => `${path} has lost ${action}`);
    if (released.length !== now.length) return [`${path} had ${released.length} items, and has ${now.length}`];
  }
  if (released && now && typeof released === 'object')
    return Object.keys(released).flatMap((field) => differences(released[field], now[field], `${path}.${field}`));
  return released === now ? [] : [`${path} was ${JSON.stringify(released)}, and is ${JSON.stringify(now)}`];
}
