import { randomBytes } from 'node:crypto';
import { chown, readFile, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { OperatorError } from '../../operator-error';
import { createOnce } from './create-once';
import { type Account, type Outcome, run } from './system';

/** PostgreSQL's programs, and whom they run as if not ourselves. */
export interface Runtime {
  binaries: string;
  account: Account | undefined;
}

/** PostgreSQL's word for the files of one server. Its folder holds the three entries named below. */
export interface Cluster extends Runtime {
  folder: string;
  password: string;
}

export const DATA_FOLDER = 'pgdata';
export const PASSWORD_FILE = 'password';
export const LOG_FILE = 'postgres.log';

const HOST = '127.0.0.1';
const SUPERUSER = 'postgres';

const INITDB_OPTIONS = [
  `--username=${SUPERUSER}`,
  `--pwfile=${PASSWORD_FILE}`,
  '--auth=scram-sha-256',
  '--data-checksums',
  '--encoding=UTF8',
  // PostgreSQL's own Unicode tables sort and fold case alike on every machine, so an upgrade can't spoil an index.
  '--locale-provider=builtin',
  '--builtin-locale=C.UTF-8',
  `--set=listen_addresses=${HOST}`,
  '--set=unix_socket_directories=',
  // Nothing rotates the log, and an error's details would quote people's data.
  '--set=log_checkpoints=off',
  '--set=log_error_verbosity=terse',
  '--set=log_min_error_statement=panic',
];

/** pg_trgm still asks the system what a letter is. Under the last resort, C, it indexes only ASCII. */
const CTYPES = ['C.UTF-8', 'en_US.UTF-8', 'C'];

export function clusterFolder(root: string): string {
  return path.join(root, 'cluster');
}

export async function ensureCluster(root: string, runtime: Runtime): Promise<Cluster> {
  const folder = clusterFolder(root);
  await createOnce(folder, (draft) => initialise(draft, runtime));
  const password = await readFile(path.join(folder, PASSWORD_FILE), 'utf8');
  return { ...runtime, folder, password: password.trim() };
}

export function urlOf(cluster: Cluster, port: number): string {
  return `postgres://${SUPERUSER}:${encodeURIComponent(cluster.password)}@${HOST}:${port}/postgres`;
}

/** Runs inside the cluster's folder, with relative paths: pg_ctl hands its arguments to a shell without escaping. */
export function runTool(cluster: Runtime & { folder: string }, tool: string, args: string[]): Promise<Outcome> {
  const { binaries, account, folder } = cluster;
  return run(path.join(binaries, tool), [...args, `--pgdata=${DATA_FOLDER}`], { account, cwd: folder });
}

async function initialise(folder: string, runtime: Runtime): Promise<void> {
  const passwordFile = path.join(folder, PASSWORD_FILE);
  await writeFile(passwordFile, `${randomBytes(24).toString('hex')}\n`, { mode: 0o600, flush: true });
  if (runtime.account) {
    for (const entry of [passwordFile, folder]) await chown(entry, runtime.account.uid, runtime.account.gid);
  }

  let complaint = '';
  for (const ctype of CTYPES) {
    const outcome = await runTool({ ...runtime, folder }, 'initdb', [...INITDB_OPTIONS, `--lc-ctype=${ctype}`]);
    if (outcome.succeeded) return;
    complaint = outcome.output;
    if (!complaint.includes('invalid locale name')) break;
  }
  throw new OperatorError(`No database could be created in BACKDESK_DATA (${path.dirname(folder)}):\n${complaint}`);
}
