import { cp, mkdtemp, readdir, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { expect } from '@playwright/test';
import { freePort } from '../free-port';
import { siteAt, startProcess } from './processes';

const sources = [
  '.umirc.ts',
  'package.json',
  'tsconfig.json',
  'config',
  'contract',
  'locales',
  'mock',
  'public',
  'server',
  'src',
];

/**
 * Runs `use` on `max dev`. That overwrites dist/, which other tests are reading, so it runs on a copy of the sources in
 * `folder`: a place inside the clone, from which node_modules is found.
 */
export async function withDevServer(folder: string, use: (url: string) => Promise<void>) {
  for (const source of sources) {
    await cp(source, join(folder, source), { recursive: true, filter: (path) => !/^\.umi(-|$)/.test(basename(path)) });
  }
  const data = await mkdtemp(join(tmpdir(), 'backdesk-dev-'));
  const preload = `--require ${JSON.stringify(require.resolve('./loopback-only.cjs'))}`;
  const env = { BACKDESK_DATA: data, HOST: '127.0.0.1', PORT: String(await freePort()), NODE_OPTIONS: preload };
  const max = startProcess(process.execPath, [require.resolve('@umijs/max/bin/max.js'), 'dev'], {
    cwd: folder,
    env,
    detached: true,
  });
  const isPostgresRunning = async () =>
    (await readdir(data, { recursive: true })).some((path) => basename(path) === 'postmaster.pid');
  try {
    await use(siteAt(await max.printed(/Local:.*http:\/\/[\w.]+:(\d+)/, 240_000)));
    expect(await isPostgresRunning(), 'its PostgreSQL is in BACKDESK_DATA').toBe(true);
  } finally {
    await max.stop();
    await expect.poll(isPostgresRunning, 'its PostgreSQL stops with it').toBe(false);
    for (const made of [data, folder]) await rm(made, { recursive: true, maxRetries: 5 });
  }
}
