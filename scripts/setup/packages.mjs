import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { outputOf, run, SetupError } from './commands.mjs';

/**
 * @typedef {object} Manifest A package.json, a lock file or one entry of a lock file.
 * @property {string} [name]
 * @property {string} [version]
 * @property {string} [resolved]
 * @property {boolean} [optional]
 * @property {Record<string, Manifest>} [packages] By folder.
 */

/** npm reads this in place of package-lock.json. */
const temporaryLock = 'npm-shrinkwrap.json';

/** On Windows npm is a batch file, which only a shell can run. */
const shell = process.platform === 'win32';

/** @returns {void} */
export function ensurePackages() {
  // An install that was cut off may have left it.
  rmSync(temporaryLock, { force: true });
  if (isInStep()) return;
  console.log('Installing the packages in package-lock.json. This takes a few minutes.');
  try {
    writeLockWithAddresses();
    install();
    return;
  } catch (error) {
    if (!(error instanceof SetupError)) throw error;
    console.log('Trying again, with the addresses that the registry itself gives.');
  } finally {
    rmSync(temporaryLock, { force: true });
  }
  install();
}

/** @returns {void} */
function install() {
  run('npm', ['ci', '--include=dev', '--include=optional'], { shell });
}

/**
 * The lock file names no registry, so npm would first download each package's whole history to learn its address. That
 * is a third of an install's work, and most registries keep packages at the same place.
 * @returns {void}
 */
function writeLockWithAddresses() {
  const lock = read('package-lock.json');
  const registry = outputOf('npm', ['config', 'get', 'registry'], { shell })?.replace(/\/$/, '');
  if (!lock?.packages || !registry) return;
  for (const [folder, entry] of Object.entries(lock.packages)) {
    const name = entry.name ?? folder.split('node_modules/').at(-1) ?? '';
    if (folder) entry.resolved = `${registry}/${name}/-/${name.split('/').at(-1)}-${entry.version}.tgz`;
  }
  writeFileSync(temporaryLock, JSON.stringify(lock));
}

/** @returns {boolean} */
function isInStep() {
  const locked = read('package-lock.json')?.packages;
  // npm writes this record at the end of every install, so one that was cut off has none.
  const recorded = read('node_modules/.package-lock.json')?.packages;
  if (!locked || !recorded) return false;

  // Versions come from the packages themselves: `npm install --package-lock-only` changes the record but not them.
  const allPresent = Object.entries(locked).every(([folder, { version, optional }]) => {
    if (folder === '') return true;
    const installed = read(`${folder}/package.json`);
    return installed ? installed.version?.replace(/^v/, '') === version : optional;
  });
  return allPresent && Object.keys(recorded).every((folder) => folder in locked);
}

/**
 * @param {string} file
 * @returns {Manifest | undefined} Nothing if the file is missing or damaged: `npm ci` then mends it, or explains.
 */
function read(file) {
  try {
    return JSON.parse(readFileSync(file, 'utf8').trim());
  } catch {
    return undefined;
  }
}
