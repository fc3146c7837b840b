import { existsSync, readFileSync, rmSync, statSync } from 'node:fs';
import path from 'node:path';
import { type Cluster, DATA_FOLDER } from './cluster';
import { hasCode, processExists } from './system';

/** A running PostgreSQL. */
export interface Server {
  pid: number;
  port: number;
  /** False while it starts or stops. */
  ready: boolean;
}

/** A starting server fills the file at once. One that stays empty is left from a power cut. */
const EMPTY_FILE_GRACE_MS = 5_000;

/**
 * Reads postmaster.pid, and removes it if its server is gone. PostgreSQL would do that itself, but not when the id
 * now names a zombie or another program, as is usual after a container restarts.
 *
 * Synchronous, so that nothing comes between judging the file and removing it. Should a server start in that instant
 * all the same, its shared memory still keeps a second one out.
 */
export function findServer(cluster: Cluster): Server | undefined {
  const file = path.join(cluster.folder, DATA_FOLDER, 'postmaster.pid');
  const content = readIfPresent(file);
  if (content === undefined) return undefined;

  const [pid = '', , , port = '', , , , status] = content.split('\n');
  if (pid && port ? isPostgres(Number(pid), port) : isFresh(file)) {
    return { pid: Number(pid), port: Number(port), ready: status?.trim() === 'ready' };
  }
  if (readIfPresent(file) === content) rmSync(file, { force: true });
  return undefined;
}

/** The port of the last successful start, from PostgreSQL's own record of its arguments. */
export function lastPort(cluster: Cluster): number | undefined {
  const port = readIfPresent(path.join(cluster.folder, DATA_FOLDER, 'postmaster.opts'))?.match(/"-p" "(\d+)"/)?.[1];
  return port ? Number(port) : undefined;
}

function isPostgres(pid: number, port: string): boolean {
  if (!existsSync('/proc/self/cmdline')) return processExists(pid);
  const [program = '', ...args] = readIfPresent(`/proc/${pid}/cmdline`)?.split('\0') ?? [];
  const servesAnotherFolder = args.includes('-p') && !args.includes(port);
  return path.basename(program) === 'postgres' && !servesAnotherFolder;
}

function isFresh(file: string): boolean {
  const modified = statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? Date.now();
  return Math.abs(Date.now() - modified) < EMPTY_FILE_GRACE_MS;
}

function readIfPresent(file: string): string | undefined {
  try {
    return readFileSync(file, 'utf8');
  } catch (error) {
    if (hasCode(error, 'ENOENT', 'ESRCH')) return undefined;
    throw error;
  }
}
