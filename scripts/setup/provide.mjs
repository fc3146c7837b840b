import { createRequire } from 'node:module';
import path from 'node:path';
import { hasApt, installSystemWide } from './apt.mjs';
import { isRoot, run, SetupError } from './commands.mjs';
import { locate, remember } from './programs.mjs';
import { unpackForUser } from './unpack.mjs';

/** @typedef {import('./programs.mjs').Program} Program */

/**
 * Installs the program if it is missing, by the first way that yields one that runs.
 * @param {Program} program
 * @returns {void}
 */
export function ensureProgram(program) {
  if (locate(program)) return;
  console.log(`The tests need ${program.name}, which is missing.`);

  for (const install of waysToInstall(program)) {
    try {
      const executable = install();
      run(executable, [program.versionFlag]);
      remember(program, executable);
      return;
    } catch (error) {
      if (!(error instanceof SetupError)) throw error;
      console.error(error.message);
    }
  }
  throw new SetupError(
    `${program.name} could not be installed. Install the package "${program.debian.packages[0]}" ` +
      `with your system's package manager, or set ${program.setting} to the program's path.`,
  );
}

/**
 * @param {Program} program
 * @returns {(() => string)[]} Each installs the program and returns its path.
 */
function waysToInstall(program) {
  const { debian, playwrightName } = program;
  const ways = [];
  if (hasApt()) ways.push(() => (isRoot() ? installSystemWide(debian) : unpackForUser(debian)));
  if (playwrightName) ways.push(() => downloadWithPlaywright(playwrightName));
  return ways;
}

/**
 * @param {string} browser
 * @returns {string}
 */
function downloadWithPlaywright(browser) {
  const require = createRequire(path.resolve('package.json'));
  run(process.execPath, [require.resolve('@playwright/test/cli'), 'install', '--no-shell', browser]);
  return require('@playwright/test')[browser].executablePath();
}
