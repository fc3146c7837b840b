import { type SpawnOptions, spawn } from 'node:child_process';
import { once } from 'node:events';
import { expect } from '@playwright/test';

/** The developer's own settings must not point a test at their database or their SMS account. */
const inherited = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^(BACKDESK_|DATABASE_URL$|FORCE_COLOR$)/.test(name)),
);

/** A `detached` process has a group of its own, and is stopped with all its children, as by Ctrl-C. */
export function startProcess(command: string, args: string[], { env, cwd, detached }: SpawnOptions = {}) {
  const child = spawn(command, args, {
    cwd,
    detached,
    env: { ...inherited, ...env },
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  let output = '';
  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding('utf8').on('data', (text) => {
      output += text;
    });
  }
  const finished = once(child, 'close').then(([status]) => ({ status, output }));

  return {
    finished,
    output: () => output,
    /** Waits until the output matches, and returns the pattern's group. */
    async printed(pattern: RegExp, timeout = 60_000) {
      await expect.poll(() => output, { timeout, intervals: [25] }).toMatch(pattern);
      return String(pattern.exec(output)?.[1]);
    },
    async stop() {
      if (detached && child.exitCode === null) process.kill(-Number(child.pid), 'SIGINT');
      else child.kill();
      await finished;
    },
  };
}

/** The address at which the browser finds a loopback port: see playwright.config.ts. */
export function siteAt(port: number | string) {
  return `http://backdesk.test:${port}`;
}
