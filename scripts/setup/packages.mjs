import { readFileSync } from 'node:fs';
import { run } from './commands.mjs';

/**
 * @typedef {object} Manifest A package.json, a lock file or one entry of a lock file.
 * @property {string} [version]
 * @property {boolean} [optional]
 * @property {Record<string, Manifest>} [packages] By folder.
 */

/** @returns {void} */
export function ensurePackages() {
  if (isInStep()) return;
  console.log('Installing the packages in package-lock.json. This takes a few minutes.');
  // On Windows npm is a batch file, which only a shell can run.
  run('npm', ['ci', '--include=dev', '--include=optional'], { shell: process.platform === 'win32' });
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
