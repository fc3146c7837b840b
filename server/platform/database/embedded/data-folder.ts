import { existsSync } from 'node:fs';
import { access, chown, constants, mkdir, readdir, readFile, stat } from 'node:fs/promises';
import path from 'node:path';
import { OperatorError } from '../../operator-error';
import { canReach } from './account';
import { clusterFolder, DATA_FOLDER, PASSWORD_FILE } from './cluster';
import { isDraft } from './create-once';
import { defaultDataFolder } from './places';
import { type Account, hasCode, ignoring, makePassableFolder, run } from './system';

const SYSTEM_LITTER = ['lost+found', '.DS_Store'];

/** Refuses, before anything in it is touched, a folder that is neither new nor a database that we can run. */
export async function inspectDataFolder(root: string, major: string): Promise<void> {
  await explainingAccessErrors(root, async () => {
    const entries = (await readdir(root).catch(ignoring('ENOENT'))) ?? [];
    const cluster = clusterFolder(root);
    const found = await readFile(path.join(cluster, DATA_FOLDER, 'PG_VERSION'), 'utf8').catch(ignoring('ENOENT'));

    if (found === undefined) {
      const stranger = entries.find((name) => !isDraft(name) && !SYSTEM_LITTER.includes(name));
      if (stranger === undefined) return;
      throw refusal(root, `holds other files, such as "${stranger}". Set BACKDESK_DATA to a new or empty folder`);
    }
    if (found.trim() !== major) {
      throw refusal(
        root,
        `was made by PostgreSQL ${found.trim()}, and this release runs PostgreSQL ${major}. ` +
          'Back it up with the release that made it, then restore into a new BACKDESK_DATA folder',
      );
    }
    if (!existsSync(path.join(cluster, PASSWORD_FILE))) {
      throw refusal(root, `has lost the file ${path.join(cluster, PASSWORD_FILE)}. Put it back from a copy`);
    }
  });
}

/** Makes sure that the folder exists and that PostgreSQL, run as `account` or else as ourselves, can write to it. */
export async function prepareDataFolder(root: string, account: Account | undefined): Promise<void> {
  await explainingAccessErrors(root, async () => {
    if (account) return handOver(root, account);
    await mkdir(root, { recursive: true, mode: 0o700 });
    await access(root, constants.W_OK);
  });
}

async function handOver(root: string, account: Account): Promise<void> {
  await makePassableFolder(path.dirname(root));
  await mkdir(root, { recursive: true, mode: 0o700 });
  if ((await stat(root)).uid === 0) await chown(root, account.uid, account.gid);

  // A database that root has copied here belongs to root.
  const cluster = await stat(clusterFolder(root)).catch(ignoring('ENOENT'));
  if (cluster?.uid === 0) await run('chown', ['-R', `${account.uid}:${account.gid}`, clusterFolder(root)]);

  if (await canReach(account, root)) return;
  throw refusal(
    root,
    `is inside a folder that PostgreSQL can't enter: it never runs as root, but as user ${account.uid}. ` +
      `Set BACKDESK_DATA to a place that other users can reach, such as ${defaultDataFolder('data')}`,
  );
}

async function explainingAccessErrors(root: string, work: () => Promise<void>): Promise<void> {
  try {
    await work();
  } catch (error) {
    if (hasCode(error, 'ENOTDIR', 'EEXIST')) {
      throw refusal(root, 'has a file in place of a folder. Set BACKDESK_DATA to a new or empty folder');
    }
    if (hasCode(error, 'EACCES', 'EPERM', 'EROFS')) {
      throw refusal(root, "can't be written by this user. Run as its owner, or set BACKDESK_DATA to another folder");
    }
    throw error;
  }
}

function refusal(root: string, problemAndRemedy: string): OperatorError {
  return new OperatorError(`BACKDESK_DATA (${root}) ${problemAndRemedy}.`);
}
