import { spawn } from 'node:child_process';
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

/**
 * Runs a program to its end, out of reach of the terminal's Ctrl+C. It inherits no variables: ours hold secrets, and
 * PG* or the locale would change what it does and says.
 */
export function run(program: string, args: string[], { account, cwd }: RunOptions = {}): Promise<Outcome> {
  return new Promise((resolve) => {
    const child = spawn(program, args, {
      ...account,
      cwd,
      env: { PATH: '/usr/sbin:/usr/bin:/sbin:/bin', LC_ALL: 'C', TZ: 'UTC' },
      detached: true,
      stdio: ['ignore', 'pipe', 'pipe'],
    });
    let output = '';
    for (const stream of [child.stdout, child.stderr]) {
      stream.setEncoding('utf8').on('data', (text: string) => {
        output += text;
      });
    }
    child.on('error', (error) => resolve({ succeeded: false, output: error.message }));
    child.on('close', (status) => resolve({ succeeded: status === 0, output: output.trim() }));
  });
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
