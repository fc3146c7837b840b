import { randomInt } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import path from 'node:path';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { OperatorError } from '../../operator-error';
import { type Cluster, LOG_FILE, runTool } from './cluster';
import { findServer, lastPort } from './pid-file';
import { ignoring } from './system';

/** How long PostgreSQL may take to start or stop. Recovery after a crash is the slow case. */
export const PATIENCE_MS = 120_000;
export const POLL_MS = 50;

const PORT_TAKEN = /could not create any TCP\/IP sockets/;
/** Another process is starting or stopping the server, or the children of a killed one have yet to exit. */
const CONTENDED = /already exists|is empty|is still in use|received fast shutdown/;
const CONTENTION_PAUSE_MS = 250;
const SPARE_PORTS = 10;

/**
 * Starts PostgreSQL: on `requiredPort`, or else on its last port if that is free. Losing a race to another process is
 * no error, so the caller must look for the server afterwards, and may have to try again.
 */
export async function tryToStart(cluster: Cluster, requiredPort?: number): Promise<void> {
  const ports = requiredPort ? [requiredPort] : [lastPort(cluster) ?? randomPort(), ...sparePorts()];
  let complaint: string | undefined;
  for (const port of ports) {
    // Binding is the only test of a port that can't go out of date.
    complaint = await startOn(cluster, port);
    if (complaint === undefined || findServer(cluster)) return;
    if (PORT_TAKEN.test(complaint)) continue;
    if (CONTENDED.test(complaint)) return sleep(CONTENTION_PAUSE_MS);
    break;
  }
  throw serverError(cluster, `could not start:\n${complaint}`);
}

export async function stop(cluster: Cluster): Promise<void> {
  const server = findServer(cluster);
  if (!server) return;
  const deadline = Date.now() + PATIENCE_MS;
  // pg_ctl would wait for the folder to have no server, and so also for one that another process starts right after.
  const { succeeded, output } = await runTool(cluster, 'pg_ctl', ['stop', '--mode=fast', '--no-wait']);
  while (findServer(cluster)?.pid === server.pid) {
    if (!succeeded || Date.now() > deadline) throw serverError(cluster, `did not stop:\n${output}`);
    await sleep(POLL_MS);
  }
}

export function serverError(cluster: Cluster, problem: string): OperatorError {
  const root = path.dirname(cluster.folder);
  return new OperatorError(`PostgreSQL in BACKDESK_DATA (${root}) ${problem}\nIts log is ${logFile(cluster)}.`);
}

/** Returns what went wrong, if anything. */
async function startOn(cluster: Cluster, port: number): Promise<string | undefined> {
  const start = (await stat(logFile(cluster)).catch(ignoring('ENOENT')))?.size;
  const outcome = await runTool(cluster, 'pg_ctl', ['start', '--silent', `--log=${LOG_FILE}`, '-o', `-p ${port}`]);
  if (outcome.succeeded) return undefined;
  const logged = await text(createReadStream(logFile(cluster), { start })).catch(ignoring('ENOENT'));
  return logged?.trim() || outcome.output;
}

function logFile(cluster: Cluster): string {
  return path.join(cluster.folder, LOG_FILE);
}

function sparePorts(): number[] {
  return Array.from({ length: SPARE_PORTS }, randomPort);
}

/** Below the ports that systems give to outgoing connections, one of which could take ours during a restart. */
function randomPort(): number {
  return randomInt(20_000, 30_000);
}
