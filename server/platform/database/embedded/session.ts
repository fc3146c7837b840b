import { setTimeout as sleep } from 'node:timers/promises';
import { Client } from 'pg';
import { type Cluster, PASSWORD_FILE, urlOf } from './cluster';
import { PATIENCE_MS, POLL_MS, serverError } from './control';
import { findServer, type Server } from './pid-file';
import { hasCode } from './system';

export interface Session {
  client: Client;
  server: Server;
  ended: Promise<void>;
}

const INVALID_PASSWORD = '28P01';

/** Waits for a server that is starting, recovering or stopping to get there. */
export async function connectIfRunning(cluster: Cluster): Promise<Session | undefined> {
  const deadline = Date.now() + PATIENCE_MS;
  let obstacle = 'it is still starting or stopping';
  for (let server = findServer(cluster); server; server = findServer(cluster)) {
    try {
      if (server.ready) return await connect(cluster, server);
    } catch (error) {
      if (hasCode(error, INVALID_PASSWORD)) {
        throw serverError(cluster, `refuses the password in the file "${PASSWORD_FILE}". Put the right one back.`);
      }
      obstacle = String(error);
    }
    if (Date.now() > deadline) throw serverError(cluster, `accepts no connection: ${obstacle}.`);
    await sleep(POLL_MS);
  }
  return undefined;
}

async function connect(cluster: Cluster, server: Server): Promise<Session> {
  const client = new Client({
    connectionString: urlOf(cluster, server.port),
    ssl: false,
    connectionTimeoutMillis: 10_000,
  });
  // A lost connection shows as `end`. Without a listener, its `error` would bring the process down.
  client.on('error', () => undefined);
  const ended = new Promise<void>((resolve) => client.once('end', resolve));
  await client.connect();
  return { client, server, ended };
}
