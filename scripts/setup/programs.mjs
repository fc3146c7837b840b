// Playwright and tsx load this file as CommonJS, so it can use neither import.meta nor a top-level await.
import { accessSync, constants, existsSync, mkdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import path from 'node:path';
import { SetupError } from './commands.mjs';

/**
 * A program that the tests need and npm doesn't provide.
 * @typedef {object} Program
 * @property {string} name
 * @property {string} setting The variable that may hold its path.
 * @property {string[]} commands Its usual names on PATH.
 * @property {string[]} places Its usual paths outside PATH.
 * @property {string} versionFlag
 * @property {{ packages: [string, ...string[]], executable: string, service?: string }} debian
 * @property {string} [playwrightName] Set if Playwright can download it.
 */

/** @type {Program} */
export const CHROMIUM = {
  name: 'Chromium',
  setting: 'CHROMIUM_PATH',
  // The headless shell has no windows to keep up, so it runs the tests sooner.
  commands: [
    'chromium-headless-shell',
    'chromium',
    'chromium-browser',
    'google-chrome',
    'google-chrome-stable',
    'chrome',
  ],
  places: [
    '/Applications/Chromium.app/Contents/MacOS/Chromium',
    '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  ],
  versionFlag: '--version',
  debian: {
    packages: ['chromium-headless-shell', 'chromium-common'],
    executable: 'usr/lib/chromium/chromium-headless-shell',
  },
  playwrightName: 'chromium',
};

/** @type {Program} */
export const NGINX = {
  name: 'nginx',
  setting: 'NGINX_PATH',
  commands: ['nginx'],
  places: ['/usr/sbin/nginx'],
  versionFlag: '-v',
  debian: { packages: ['nginx', 'nginx-common'], executable: 'usr/sbin/nginx', service: 'nginx' },
};

/** @type {Program} */
export const PGBOUNCER = {
  name: 'PgBouncer',
  setting: 'PGBOUNCER_PATH',
  commands: ['pgbouncer'],
  places: ['/usr/sbin/pgbouncer'],
  versionFlag: '--version',
  debian: { packages: ['pgbouncer'], executable: 'usr/sbin/pgbouncer', service: 'pgbouncer' },
};

/** @returns {string} The absolute path of PgBouncer. */
export function findPgBouncer() {
  return find(PGBOUNCER);
}

/** @returns {string} The absolute path of Chromium. */
export function findChromium() {
  return find(CHROMIUM);
}

/** @returns {string} The absolute path of nginx. */
export function findNginx() {
  return find(NGINX);
}

/**
 * Looks in the program's setting, on PATH, in its usual places, and last for a copy that the set-up fetched.
 * @param {Program} program
 * @returns {string | undefined}
 */
export function locate(program) {
  const chosen = process.env[program.setting];
  if (chosen) {
    const found = [path.resolve(chosen), ...onPath(chosen)].find(isExecutable);
    if (!found) throw new SetupError(`${program.setting} is "${chosen}", which is not a program. Correct or unset it.`);
    return found;
  }
  const fetched = existsSync(recordOf(program)) ? [readFileSync(recordOf(program), 'utf8')] : [];
  return [...program.commands.flatMap(onPath), ...program.places, ...fetched].find(isExecutable);
}

/**
 * Lets `locate` find a copy that is not on PATH.
 * @param {Program} program
 * @param {string} executable
 * @returns {void}
 */
export function remember(program, executable) {
  mkdirSync(cacheFolder(), { recursive: true });
  writeFileSync(recordOf(program), executable);
}

/** @returns {string} */
export function cacheFolder() {
  return path.resolve(process.env.XDG_CACHE_HOME || path.join(homedir(), '.cache'), 'backdesk/programs');
}

/**
 * @param {Program} program
 * @returns {string}
 */
function find(program) {
  const found = locate(program);
  if (found) return found;
  throw new SetupError(
    `${program.name} is missing. Run "node scripts/install.mjs --for-tests", or set ${program.setting}.`,
  );
}

/**
 * @param {Program} program
 * @returns {string}
 */
function recordOf(program) {
  return path.join(cacheFolder(), `${program.name.toLowerCase()}.path`);
}

/**
 * @param {string} command
 * @returns {string[]}
 */
function onPath(command) {
  const file = process.platform === 'win32' ? `${command}.exe` : command;
  const folders = (process.env.PATH ?? '').split(path.delimiter).filter(Boolean);
  return folders.map((folder) => path.resolve(folder, file));
}

/**
 * @param {string} file
 * @returns {boolean}
 */
function isExecutable(file) {
  try {
    accessSync(file, constants.X_OK);
    return statSync(file).isFile();
  } catch {
    return false;
  }
}
