import { stat } from 'node:fs/promises';
import { OperatorError } from '../../operator-error';
import { clusterFolder } from './cluster';
import { type Account, ignoring, isRoot, run } from './system';

const USER = 'postgres';

/**
 * Whom to run PostgreSQL as, since it refuses root; `undefined` means ourselves. A folder that already belongs to
 * someone stays theirs, so that a command under sudo doesn't lock a service out of its own data.
 */
export async function accountFor(root: string): Promise<Account | undefined> {
  if (!isRoot()) return undefined;
  const owner = await stat(clusterFolder(root))
    .catch(() => stat(root))
    .catch(ignoring('ENOENT'));
  if (owner && owner.uid !== 0) return { uid: owner.uid, gid: owner.gid };
  return (await findUser()) ?? (await createUser());
}

/** Whether `account` can enter this folder or run this file. Asking the system takes ACLs and mounts into account. */
export async function canReach(account: Account, target: string): Promise<boolean> {
  return (await run('test', ['-x', target], { account })).succeeded;
}

async function findUser(): Promise<Account | undefined> {
  const [uid, gid] = await Promise.all([run('id', ['-u', USER]), run('id', ['-g', USER])]);
  return uid.succeeded && gid.succeeded ? { uid: Number(uid.output), gid: Number(gid.output) } : undefined;
}

async function createUser(): Promise<Account> {
  const { output } = await run('useradd', ['--system', '--user-group', '--shell', '/usr/sbin/nologin', USER]);
  // useradd also fails when another process has just done the same.
  const account = await findUser();
  if (account) return account;
  throw new OperatorError(
    `PostgreSQL can't run as root, and the user "${USER}" could not be created (${output}). ` +
      'Create that user, run Backdesk as an ordinary user, or set DATABASE_URL.',
  );
}
