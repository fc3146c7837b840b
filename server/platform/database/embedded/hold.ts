import { setTimeout as sleep } from 'node:timers/promises';
import type { Cluster } from './cluster';
import { PATIENCE_MS, serverError, stop, tryToStart } from './control';
import { findServer } from './pid-file';
import { connectIfRunning, type Session } from './session';

export interface Hold {
  port: number;
  release(): Promise<void>;
}

const HOLDERS_LOCK = "hashtextextended('backdesk: embedded database holders', 0)";
const SHARE_LOCK = `select true as locked from pg_advisory_lock_shared(${HOLDERS_LOCK})`;
const TRY_LOCK_ALONE = `select pg_try_advisory_lock(${HOLDERS_LOCK}) as locked`;

const REVIVAL_PAUSE_MS = 2_000;

/**
 * Keeps PostgreSQL running until `release`. Each holder shares an advisory lock on a connection of its own, so
 * PostgreSQL itself counts the holders and forgets one that is killed. Whoever can take that lock alone is the last.
 */
export async function holdOpen(cluster: Cluster): Promise<Hold> {
  let session = await join(cluster);
  const { port } = session.server;
  const letGo = new AbortController();
  const released = new Promise((resolve) => letGo.signal.addEventListener('abort', resolve));

  async function holdUntilReleased(): Promise<void> {
    while (!letGo.signal.aborted) {
      await Promise.race([session.ended, released]);
      session = (await rejoin(cluster, port, letGo.signal)) ?? session;
    }
    await session.client.end();
    await stopIfUnheld(cluster);
  }

  const finished = holdUntilReleased();
  return {
    port,
    release: () => {
      letGo.abort();
      return finished;
    },
  };
}

/** Becomes a holder, starting PostgreSQL if it isn't running. */
async function join(cluster: Cluster, requiredPort?: number): Promise<Session> {
  const deadline = Date.now() + PATIENCE_MS;
  while (Date.now() < deadline) {
    const session = await connectIfRunning(cluster);
    if (!session) {
      await tryToStart(cluster, requiredPort);
    } else if (requiredPort && session.server.port !== requiredPort) {
      await session.client.end();
      throw serverError(cluster, `has moved from port ${requiredPort} to ${session.server.port}. Restart Backdesk.`);
    } else if (await takeLock(cluster, session, SHARE_LOCK)) {
      return session;
    } else {
      await session.client.end();
    }
  }
  throw serverError(cluster, 'did not start in time.');
}

/** Brings PostgreSQL back on the port that our url names, trying until that works or `signal` aborts. */
async function rejoin(cluster: Cluster, port: number, signal: AbortSignal): Promise<Session | undefined> {
  for (let attempt = 1; !signal.aborted; attempt++) {
    try {
      return await join(cluster, port);
    } catch (error) {
      if (attempt === 1) process.emitWarning(`The database is down, and Backdesk keeps trying to start it. ${error}`);
      await sleep(REVIVAL_PAUSE_MS, undefined, { signal }).catch(() => undefined);
    }
  }
  return undefined;
}

async function stopIfUnheld(cluster: Cluster): Promise<void> {
  const session = await connectIfRunning(cluster);
  if (!session) return;
  try {
    // The lock stays ours to the end, so nobody can join a server that is about to stop.
    if (await takeLock(cluster, session, TRY_LOCK_ALONE)) await stop(cluster);
  } finally {
    await session.client.end();
  }
}

/** False also if the server is stopping: that frees the stopper's lock a moment before it ends our own session. */
async function takeLock(cluster: Cluster, session: Session, sql: string): Promise<boolean> {
  const result = await session.client.query<{ locked: boolean }>(sql).catch(() => undefined);
  const server = findServer(cluster);
  return result?.rows[0]?.locked === true && server?.pid === session.server.pid && server.ready;
}
