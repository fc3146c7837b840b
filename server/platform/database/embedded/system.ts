import { spawn } from 'node:child_process';
import { existsSync } from 'node:fs';
import { chmod, mkdir } from 'node:fs/promises';
import path from 'node:path';

/** A user of the operating system. */
export interface Account {
  uid: number;
  gid: number;
}

export interface RunOptions {
  account?: Account;
  cwd?: string;
}

export interface Outcome {
  succeeded: boolean;
  output: string;
}

const LAST_OUTPUT_MS = 2_000;

/** Windows programs can't open a socket without SystemRoot, and PostgreSQL's run each other through COMSPEC. */
const WINDOWS_VARIABLES = /^(PATH|PATHEXT|SYSTEMROOT|SYSTEMDRIVE|WINDIR|COMSPEC|TEMP|TMP)$/i;

/** As few variables as will do: ours hold secrets, and PG* or the locale would change what a program does and says. */
export function bareEnvironment(platform: NodeJS.Platform, own: NodeJS.ProcessEnv): NodeJS.ProcessEnv {
  const system =
    platform === 'win32'
      ? Object.fromEntries(Object.entries(own).filter(([name]) => WINDOWS_VARIABLES.test(name)))
      : { PATH: '/usr/sbin:/usr/bin:/sbin:/bin' };
  return { ...system, LC_ALL: 'C', TZ: 'UTC' };
}

/** Runs a program to its end, out of reach of the terminal's Ctrl+C. */
export function run(program: string, args: string[], { account, cwd }: RunOptions = {}): Promise<Outcome> {
  return new Promise((resolve) => {
    const child = spawn(program, args, {
      ...account,
      cwd,
      env: bareEnvironment(process.platform, process.env),
      detached: true,
      windowsHide: true,
      stdio: ['ignore', 'pipe', 'pipe'],
    });
    let output = '';
    for (const stream of [child.stdout, child.stderr]) {
      stream.setEncoding('utf8').on('data', (text: string) => {
        output += text;
      });
      // On Windows the server that pg_ctl starts inherits these pipes, and keeps them open.
      child.on('exit', () => setTimeout(() => stream.destroy(), LAST_OUTPUT_MS).unref());
    }
    child.on('error', (error) => resolve({ succeeded: false, output: explainFailedStart(program, error) }));
    child.on('close', (status) => resolve({ succeeded: status === 0, output: output.trim() }));
  });
}

/** Linux says that a program isn't there when it is the program's loader that is missing. */
function explainFailedStart(program: string, error: Error): string {
  if (!hasCode(error, 'ENOENT') || !path.isAbsolute(program) || !existsSync(program)) return error.message;
  return (
    `${program} is built for glibc, which this system lacks, as Alpine Linux does. ` +
    'Use a system with glibc, such as Debian, or set DATABASE_URL to a PostgreSQL of your own.'
  );
}

export function isRoot(): boolean {
  return process.getuid?.() === 0;
}

/** Whether this user has such a process. */
export function processExists(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}

/** Like `mkdir -p`, but other users can pass through the new folders whatever the umask. */
export async function makePassableFolder(folder: string): Promise<void> {
  const outermost = await mkdir(folder, { recursive: true });
  if (!outermost) return;
  for (let made = folder; made.startsWith(outermost); made = path.dirname(made)) await chmod(made, 0o755);
}

export function hasCode(error: unknown, ...codes: string[]): boolean {
  return typeof error === 'object' && error !== null && 'code' in error && codes.includes(String(error.code));
}

/** For `catch`: turns the errors with these codes into `undefined`. */
export function ignoring(...codes: string[]): (error: unknown) => undefined {
  return (error) => {
    if (!hasCode(error, ...codes)) throw error;
    return undefined;
  };
}
