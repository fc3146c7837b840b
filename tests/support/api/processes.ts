import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { bin } from '../../../package.json';
import type { Environment } from '../../../server/platform/config/environment';
import { freePort } from '../free-port';
import { nginxIsReady, prepareNginx } from '../nginx';
import { onCleanUp } from './backdesk';
import { eventually } from './time';

/** The developer's own settings must not point a test at their database, their SMS account or their proxy. */
const inherited = Object.entries(process.env).filter(
  ([name]) => !/^(BACKDESK_|DATABASE_(DIRECT_)?URL$|\w+_PROXY$)/i.test(name),
);

export function start(command: string, args: string[], env: Environment) {
  const child = spawn(command, args, { env: { ...Object.fromEntries(inherited), ...env } });
  const output = { stdout: '', stderr: '' };
  for (const stream of ['stdout', 'stderr'] as const) {
    child[stream].setEncoding('utf8').on('data', (text) => {
      output[stream] += text;
    });
  }
  const finished = once(child, 'close').then(([status]) => ({ status, ...output }));

  function stop(signal: NodeJS.Signals = 'SIGTERM') {
    child.kill(signal);
    return finished;
  }
  onCleanUp(stop);
  return { output, finished, stop };
}

export function startBackdesk(args: string[], env: Environment, program = bin.backdesk) {
  return start(process.execPath, [program, ...args], env);
}

export function runBackdesk(args: string[], env: Environment, program = bin.backdesk) {
  return startBackdesk(args, env, program).finished;
}

export function runNpmScript(script: string, args: string[], env: Environment) {
  return start('npm', ['run', '--silent', script, '--', ...args], env).finished;
}

/** `backdesk serve`, by default on a free port. Clients reach it through `at`. */
export async function serveBackdesk(env: Environment, { program = bin.backdesk, port = '0', workers = 1 } = {}) {
  const { output, stop } = start(process.execPath, [program, 'serve', '--port', port, '--workers', `${workers}`], env);
  const origin = await eventually(() => {
    const address = /listening at (http:[^"]+)/.exec(output.stdout)?.[1];
    if (!address) throw new Error(`The server has not started. ${output.stderr}`);
    return address;
  });
  return { origin, port: new URL(origin).port, output, stop };
}

/** nginx with the shipped configuration, in front of the servers on these ports. */
export async function serveNginx(serverPorts: string[], { underSubPath = false } = {}) {
  const [folder, port] = [await mkdtemp(join(tmpdir(), 'backdesk-nginx-')), await freePort()];
  onCleanUp(() => rm(folder, { recursive: true }));
  const { output, stop } = start(...(await prepareNginx({ folder, port, serverPorts, underSubPath })), {});
  await eventually(() => expect(output.stderr).toMatch(nginxIsReady));
  return { origin: `http://127.0.0.1:${port}`, folder, stop };
}
