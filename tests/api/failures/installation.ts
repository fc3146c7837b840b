import { mkdtemp, readFile, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { openEmbeddedPostgres } from '../../../server/platform/database/embedded';
import { ignoring } from '../../../server/platform/database/embedded/system';
import { openDatabase } from '../../../server/platform/database/open';
import { backdesk, eventually, nobody, onCleanUp, serveBackdesk, sql, success } from '../../support/api';

export type Installation = Awaited<ReturnType<typeof install>>;

function kill(pid: number) {
  try {
    process.kill(pid, 'SIGKILL');
  } catch (error) {
    ignoring('ESRCH')(error);
  }
}

/** `backdesk serve` on an embedded PostgreSQL of its own, which the test doesn't hold open, and so never revives. */
export async function install() {
  const folder = await mkdtemp(join(tmpdir(), 'backdesk-crashes-'));
  async function borrowUrl() {
    const { url, release } = await openEmbeddedPostgres(folder);
    await release();
    return url;
  }
  onCleanUp(() => rm(folder, { recursive: true }));
  // As the last holder, this stops a PostgreSQL that a failed test has left running.
  onCleanUp(borrowUrl);

  async function serve() {
    const started = await serveBackdesk({ BACKDESK_DATA: folder });
    backdesk.origin = started.origin;
    return started;
  }
  let server: Awaited<ReturnType<typeof serve>> | undefined = await serve();
  backdesk.database = await openDatabase({ url: await borrowUrl() });
  onCleanUp(backdesk.database.close);

  const postmaster = async () =>
    Number.parseInt(await readFile(join(folder, 'cluster/pgdata/postmaster.pid'), 'utf8'), 10);
  let killedPostmaster: number | undefined;

  return {
    async killServer() {
      await server?.stop('SIGKILL');
      server = undefined;
    },

    async killPostgres({ withChildren }: { withChildren: boolean }) {
      const children = withChildren ? await sql('select pid from pg_stat_activity') : [];
      killedPostmaster = await postmaster();
      // Frozen, it can't clean up after its children.
      process.kill(killedPostmaster, 'SIGSTOP');
      for (const { pid } of children) kill(pid);
      kill(killedPostmaster);
    },

    /** Does no more than a service manager would: it starts the server if that is gone. */
    async recover() {
      server ??= await serve();
      await eventually(async () => {
        expect(await postmaster()).not.toBe(killedPostmaster);
        expect(await nobody.get('/health')).toMatchObject(success());
      });
    },
  };
}
