import { spawnSync } from 'node:child_process';

/** A failure whose message tells the reader all they need, so it is printed without a stack. */
export class SetupError extends Error {}

/**
 * Runs a command in view of the user.
 * @param {string} command
 * @param {string[]} args
 * @param {import('node:child_process').SpawnSyncOptions} [options]
 * @returns {void}
 */
export function run(command, args, options = {}) {
  const { status, signal, error } = spawnSync(command, args, { stdio: ['ignore', 'inherit', 'inherit'], ...options });
  if (status === 0) return;
  throw new SetupError(`"${[command, ...args].join(' ')}" failed (${error?.message ?? signal ?? `exit ${status}`}).`);
}

/**
 * @param {string} command
 * @param {string[]} args
 * @param {{ shell?: boolean }} [options]
 * @returns {string | undefined} What the command printed, if it exists and succeeded.
 */
export function outputOf(command, args, options = {}) {
  const { status, stdout } = spawnSync(command, args, { encoding: 'utf8', ...options });
  return status === 0 ? stdout.trim() : undefined;
}

/** @returns {boolean} */
export function isRoot() {
  return process.getuid?.() === 0;
}
