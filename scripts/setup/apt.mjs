import { mkdtempSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { outputOf, run, SetupError } from './commands.mjs';

/** @typedef {import('./programs.mjs').Program['debian']} DebianProgram */

const SYSTEM_PATH = '/usr/sbin:/usr/bin:/sbin:/bin';
/** What a package's install script calls to start its service. */
const SERVICE_STARTERS = ['invoke-rc.d', 'deb-systemd-invoke'];

/** @returns {boolean} */
export function hasApt() {
  return outputOf('apt-get', ['--version']) !== undefined;
}

/**
 * Installs as root. A service that comes with the packages is neither started nor left enabled.
 * @param {DebianProgram} program
 * @returns {string} The path of the program.
 */
export function installSystemWide({ packages, executable, service }) {
  if (service) {
    withoutStartingServices((options) => aptInstall(packages, options));
    run('update-rc.d', [service, 'disable'], { env: { PATH: SYSTEM_PATH } });
  } else {
    aptInstall(packages, []);
  }
  return path.join('/', executable);
}

/**
 * @param {DebianProgram['packages']} packages
 * @param {string[]} options For every apt command.
 * @param {string[]} [installOptions]
 * @returns {void}
 */
export function aptInstall(packages, options, installOptions = []) {
  try {
    run('apt-get', [...options, '--quiet', 'update']);
  } catch {
    console.warn('Some package lists could not be updated. Trying with the others.');
  }
  // Ubuntu answers to "chromium" with a stub that needs snapd, and has no package of that very name.
  if (!outputOf('apt-cache', [...options, 'show', packages[0]])) {
    throw new SetupError(`apt offers no package "${packages[0]}".`);
  }
  const unattended = ['--quiet', '--yes', '--no-remove', '--no-install-recommends', '-o', 'DPkg::Lock::Timeout=300'];
  run('apt-get', [...options, ...unattended, ...installOptions, 'install', ...packages], {
    env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' },
  });
}

/**
 * Hides the service starters from one run of apt. A policy-rc.d would affect the whole machine, and outlast a crash.
 * @param {(options: string[]) => void} install
 * @returns {void}
 */
function withoutStartingServices(install) {
  const folder = mkdtempSync(path.join(tmpdir(), 'backdesk-apt-'));
  try {
    for (const starter of SERVICE_STARTERS) symlinkSync('/bin/true', path.join(folder, starter));
    install(['-o', `DPkg::Path=${folder}:${SYSTEM_PATH}`]);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
