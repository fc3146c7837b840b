import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Client } from 'pg';
import { bin } from '../../../package.json';
import { issueCodeByCommand } from '../../../server/features/auth';
import { type Database, openDatabase } from '../../../server/platform/database/open';
import { loadInstallation } from '../../../server/platform/installation';
import { freePort } from '../free-port';
import { type NginxOptions, nginxIsReady, prepareNginx } from '../nginx';
import { createMailServer, type MailServer } from '../smtp';
import { siteAt, startProcess } from './processes';
import { sourcesBeside } from './shop';

export type Stack = Awaited<ReturnType<typeof startStack>>;

const listening = /listening at http:\/\/127\.0\.0\.1:(\d+)/;

/** Runs `use` on the build behind nginx, with `backdesk serve` on a database of its own that `fill` may prepare. */
export async function withStack(use: (stack: Stack) => Promise<void>, fill?: (database: Database) => Promise<void>) {
  const cleanUps: (() => Promise<unknown>)[] = [];
  try {
    await use(await startStack((step) => cleanUps.unshift(step), fill));
  } finally {
    for (const step of cleanUps) await step();
  }
}

async function startNginx(options: NginxOptions) {
  const nginx = startProcess(...(await prepareNginx(options)));
  await nginx.printed(nginxIsReady);
  return nginx;
}

async function startStack(
  onCleanUp: (step: () => Promise<unknown>) => void,
  fill?: (database: Database) => Promise<void>,
) {
  async function temporaryFolder(name: string) {
    const folder = await mkdtemp(join(tmpdir(), `backdesk-${name}-`));
    onCleanUp(() => rm(folder, { recursive: true }));
    return folder;
  }

  const folder = await temporaryFolder('data');
  const database = await openDatabase({ folder });
  onCleanUp(database.close);
  await fill?.(database);

  const env = {
    BACKDESK_DATA: folder,
    BACKDESK_TRUSTED_PROXIES: '127.0.0.1',
    BACKDESK_SOURCES: JSON.stringify(sourcesBeside(database)),
  };
  const backdesk = (...args: string[]) => startProcess(process.execPath, [bin.backdesk, ...args], { env });
  const server = backdesk('serve', '--port', '0');
  onCleanUp(server.stop);
  const serverPort = await server.printed(listening);

  const nginxOptions = { folder: await temporaryFolder('nginx'), port: await freePort(), serverPorts: [serverPort] };
  let nginx = await startNginx(nginxOptions);
  onCleanUp(() => nginx.stop());

  return {
    /** For the browser. Only it knows that name, so Node.js takes one of the next two. */
    url: siteAt(nginxOptions.port),
    nginxOrigin: `http://127.0.0.1:${nginxOptions.port}`,
    serverOrigin: `http://127.0.0.1:${serverPort}`,
    database,
    server,

    /** Runs the `backdesk` command, and returns what it printed. */
    async run(...args: string[]) {
      const { status, output } = await backdesk(...args).finished;
      if (status !== 0) throw new Error(`backdesk ${args.join(' ')} failed: ${output}`);
      return output.trim();
    },

    /** What `backdesk login-code` does, without starting a process. The number is in E.164. */
    async issueCode(mobile: string) {
      const { codeKey } = await loadInstallation(database.db);
      return database.db.transaction((db) => issueCodeByCommand({ db, codeKey }, mobile));
    },

    /** Runs `use` with a second server on the database, behind an nginx that has it at `site`, under /desk/. */
    async underSubPath(use: (site: string) => Promise<void>) {
      const second = startProcess(process.execPath, [bin.backdesk, 'serve', '--port', '0'], {
        env: { ...env, BACKDESK_BASE_PATH: '/desk' },
      });
      onCleanUp(second.stop);
      const port = await freePort();
      const front = await startNginx({
        folder: await temporaryFolder('nginx'),
        underSubPath: true,
        port,
        serverPorts: [await second.printed(listening)],
      });
      onCleanUp(front.stop);
      await use(`${siteAt(port)}/desk`).finally(() => front.stop().then(second.stop));
    },

    /** Runs `use` with a second server on the database, at `site`, which sends mail. */
    async withMail(use: (site: string, smtp: MailServer) => Promise<void>) {
      const smtp = await createMailServer();
      await smtp.start();
      const second = startProcess(process.execPath, [bin.backdesk, 'serve', '--port', '0'], {
        env: { ...env, ...smtp.env },
      });
      onCleanUp(second.stop);
      await use(siteAt(await second.printed(listening)), smtp).finally(() => second.stop().then(smtp.stop));
    },

    /** Has PostgreSQL turn the server away while `meanwhile` runs. Stopping it would only make the server start it again. */
    async withoutDatabase(meanwhile: () => Promise<unknown>) {
      const outside = new Client(new URL('/template1', database.url).href);
      await outside.connect();
      try {
        await outside.query('alter database postgres allow_connections false');
        await outside.query(
          "select pg_terminate_backend(pid) from pg_stat_activity where application_name = 'backdesk'",
        );
        await meanwhile();
      } finally {
        await outside.query('alter database postgres allow_connections true');
        await outside.end();
      }
    },

    /** Cuts every browser off while `meanwhile` runs. */
    async withoutNginx(meanwhile: () => Promise<unknown>) {
      await nginx.stop();
      try {
        await meanwhile();
      } finally {
        nginx = await startNginx(nginxOptions);
      }
    },
  };
}
