import { type ChildProcess, execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import type { Readable } from 'node:stream';
import type { Envelope } from '../contract/errors';
import type { BuiltInRole } from '../contract/permissions';
import { apiPrefix } from '../contract/route';
import { demoAccounts } from '../mock/company/accounts';
import type { SeedOptions } from '../mock/company/seed';
import { seedEmptyDatabase } from '../mock/demo/database';
import { bin } from '../package.json';
import { type Db, withDatabase } from '../server/platform/database/open';
// The server runs from its bundle, which must not be older than the source.
import '../scripts/build-server';

/** Reads a route's `data`. A refusal throws, as it would otherwise pass for a quick reply. */
export type Get = <Data>(path: string, query: Record<string, string | number>) => Promise<Data>;

export interface Session {
  origin: string;
  token: string;
  get: Get;
  post<Data>(path: string, body: object): Promise<Data>;
}

export type SignIn = (role: BuiltInRole) => Promise<Session>;

/** What stands behind the API, for a benchmark that adds rows in bulk or watches the server's process. */
export interface Backstage {
  db: Db;
  serverPid: number;
  seedMilliseconds: number;
}

async function call<Data>(url: string, init: RequestInit): Promise<Data> {
  const response = await fetch(url, init);
  const { message, data } = (await response.json()) as Envelope<Data>;
  if (!response.ok) throw new Error(`${url}: ${message}`);
  return data;
}

async function signIn(origin: string, env: NodeJS.ProcessEnv, role: BuiltInRole): Promise<Session> {
  const api = origin + apiPrefix;
  const mobile = demoAccounts.find((account) => account.role === role)?.mobile ?? '';
  const code = execFileSync(process.execPath, [bin.backdesk, 'login-code', mobile], { env, encoding: 'utf8' });
  const { token } = await call<{ token: string }>(`${api}/login`, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify({ mobile, code }),
  });
  const headers = { authorization: `Bearer ${token}`, 'content-type': 'application/json' };
  return {
    origin,
    token,
    get: (path, query) => call(`${api}${path}?${new URLSearchParams(query as Record<string, string>)}`, { headers }),
    post: (path, body) => call(api + path, { method: 'POST', headers, body: JSON.stringify(body) }),
  };
}

async function originOf(log: Readable): Promise<string> {
  for await (const line of createInterface(log)) {
    const origin = /listening at (http:[^"]+)/.exec(line)?.[1];
    if (origin) return origin;
  }
  throw new Error('The server did not start');
}

async function withServer<Result>(
  folder: string,
  use: (signIn: SignIn, server: ChildProcess) => Promise<Result>,
): Promise<Result> {
  const env = { PATH: process.env.PATH, BACKDESK_DATA: folder };
  const server = spawn(process.execPath, [bin.backdesk, 'serve', '--port', '0'], {
    env,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const exited = once(server, 'exit');
  try {
    const log = server.stdout as Readable;
    const origin = await originOf(log);
    // A log that nobody reads would fill its pipe and stall the server.
    log.resume();
    return await use((role) => signIn(origin, env, role), server);
  } finally {
    server.kill();
    await exited;
  }
}

/** Runs `backdesk serve`, with its default settings, on a throwaway demo company. */
export async function withCompany<Result>(
  headCount: number,
  use: (signIn: SignIn, backstage: Backstage) => Promise<Result>,
  options?: SeedOptions,
): Promise<Result> {
  const folder = await mkdtemp(join(tmpdir(), 'backdesk-bench-'));
  try {
    return await withDatabase({ folder }, async (database) => {
      const start = performance.now();
      await seedEmptyDatabase(database, headCount, options);
      const seedMilliseconds = performance.now() - start;
      return withServer(folder, (signIn, server) =>
        use(signIn, {
          db: database.db,
          serverPid: server.pid as number,
          seedMilliseconds,
        }),
      );
    });
  } finally {
    await rm(folder, { recursive: true });
  }
}
