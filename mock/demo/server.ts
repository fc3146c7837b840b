import { spawn } from 'node:child_process';
import { Readable } from 'node:stream';
import type { FastifyInstance } from 'fastify';
import { type DemoInfo, demoPath } from '../../contract/demo';
import { successCode } from '../../contract/errors';
import { createApp } from '../../server/app';
import { readServerConfig } from '../../server/platform/config';
import { createLogger } from '../../server/platform/logger';
import type { Mailer } from '../../server/platform/mail/mailer';
import { packageRoot } from '../../server/platform/package-root';
import { demoAccounts } from '../company/accounts';
import { openShop } from '../shop/database';
import { openDemoDatabase } from './database';
import { languageAskedFor } from './language';

/** Umi has already read and parsed a JSON body by the time it hands the request over. */
function replayConsumedBodies(app: FastifyInstance): void {
  app.addHook('preParsing', async (request, _reply, payload) => {
    if (!request.raw.readableEnded) return payload;
    const { body } = request.raw as { body?: unknown };
    const replay = Readable.from([JSON.stringify(body)]);
    return Object.assign(replay, { receivedEncodedLength: Number(request.headers['content-length']) });
  });
}

/** The `log` sender's lines are the demo's outbox. Of the rest, only problems reach the terminal. */
function readLog(codes: DemoInfo['codes'], line: string): void {
  const { level, mobile, code } = JSON.parse(line) as Record<string, string | undefined>;
  if (mobile && code) codes[mobile] = code;
  if (code || level !== 'info') process.stdout.write(line);
}

const keptMail = 50;

/** Its links have no host, as the demo answers under any. */
function outbox(demo: DemoInfo): Mailer {
  return {
    siteUrl: '',
    async send({ id, to, subject, text }) {
      const mail = { id, at: new Date().toISOString(), to: `${to.name} <${to.address}>`, subject, text };
      demo.mail = [mail, ...demo.mail].slice(0, keptMail);
    },
  };
}

/** Umi exits without waiting for anybody, so another process stops the embedded PostgreSQL. */
function releaseDatabase(): void {
  const command = ['--import', 'tsx', 'mock/commands/release.ts'];
  spawn(process.execPath, command, { cwd: packageRoot, detached: true, stdio: 'ignore' }).unref();
}

async function start(): Promise<FastifyInstance> {
  const config = readServerConfig(process.env);
  const database = await openDemoDatabase(process.env, languageAskedFor(process.argv));
  process.once('exit', releaseDatabase);
  // Anybody on the network can sign in here, so BACKDESK_SOURCES is left out.
  const sources = await openShop(database).then(
    (shop) => [shop],
    (error: Error) => {
      process.stderr.write(`The data browser has no demo shop. ${error.message}\n`);
      return [];
    },
  );
  const demo: DemoInfo = { accounts: demoAccounts, codes: {}, mail: [] };
  const logger = createLogger('info', { write: (line) => readLog(demo.codes, line) });

  const app = await createApp({ database, config: { ...config, sources, basePath: '' }, logger, mailer: outbox(demo) });
  replayConsumedBodies(app);
  app.get(demoPath, { config: { access: 'public' } }, async () => ({ code: successCode, message: 'OK', data: demo }));
  await app.ready();
  return app;
}

export function startDemoServer(): Promise<FastifyInstance> {
  return start().catch((error: Error) => {
    process.stderr.write(`The demo can't start. ${error.message}\n`);
    process.exit(1);
  });
}
