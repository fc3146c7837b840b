import { existsSync, mkdirSync, mkdtempSync, readdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { aptInstall } from './apt.mjs';
import { run } from './commands.mjs';
import { cacheFolder } from './programs.mjs';

/** @typedef {import('./apt.mjs').DebianProgram} DebianProgram */

/** As deep as a system's own copy, so that `../../etc` leads to the package's settings from either. */
const WRAPPER = 'usr/bin/run';

/** The machine may have no fonts, nor the settings to find any, and a browser can't draw without them. */
const FONT_SETTINGS = `<fontconfig>
  <include ignore_missing="yes">/etc/fonts/fonts.conf</include>
  <dir prefix="relative">usr/share/fonts</dir>
  <cachedir prefix="xdg">fontconfig</cachedir>
</fontconfig>
`;

/**
 * Installs without root: unpacks the packages, and those of their dependencies that the machine lacks, into the cache.
 * @param {DebianProgram} program
 * @returns {string} The path of a script that runs the program from there.
 */
export function unpackForUser({ packages, executable }) {
  const home = path.join(cacheFolder(), packages[0]);
  mkdirSync(cacheFolder(), { recursive: true });
  const scratch = mkdtempSync(`${home}-download-`);
  try {
    const tree = path.join(scratch, 'tree');
    for (const archive of download(packages, scratch)) run('dpkg-deb', ['--extract', archive, tree]);
    writeFileSync(path.join(tree, 'fonts.conf'), FONT_SETTINGS);
    writeWrapper(tree, executable);
    rmSync(home, { recursive: true, force: true });
    renameSync(tree, home);
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
  return path.join(home, WRAPPER);
}

/**
 * apt reads the system's sources and its list of installed packages, but writes only under `scratch`.
 * @param {DebianProgram['packages']} packages
 * @param {string} scratch
 * @returns {string[]} The paths of the downloaded packages.
 */
function download(packages, scratch) {
  const [lists, archives] = [path.join(scratch, 'lists'), path.join(scratch, 'archives')];
  for (const folder of [lists, archives]) mkdirSync(path.join(folder, 'partial'), { recursive: true });
  const settings = path.join(scratch, 'apt.conf');
  const lines = [
    `Dir::State::lists "${lists}";`,
    `Dir::Cache "${scratch}";`,
    `Dir::Cache::archives "${archives}";`,
    'Debug::NoLocking "true";',
    // The system's hooks expect root.
    ...['Pre-Invoke', 'Post-Invoke', 'Post-Invoke-Success'].map((hook) => `#clear APT::Update::${hook};`),
  ];
  writeFileSync(settings, `${lines.join('\n')}\n`);

  aptInstall(packages, ['--config-file', settings], ['--download-only', '--reinstall']);
  return readdirSync(archives)
    .filter((name) => name.endsWith('.deb'))
    .map((name) => path.join(archives, name));
}

/**
 * @param {string} tree
 * @param {string} executable
 * @returns {void}
 */
function writeWrapper(tree, executable) {
  const libraries = libraryFolders(tree).map((folder) => `$tree/${folder}`);
  const script = `#!/bin/sh
tree=$(cd "$(dirname "$0")/../.." && pwd)
export LD_LIBRARY_PATH="${libraries.join(':')}"
export FONTCONFIG_FILE="$tree/fonts.conf"
exec "$tree/${executable}" "$@"
`;
  mkdirSync(path.dirname(path.join(tree, WRAPPER)), { recursive: true });
  writeFileSync(path.join(tree, WRAPPER), script, { mode: 0o755 });
}

/**
 * Every folder that holds a shared library, as some packages keep theirs in one of their own.
 * @param {string} tree
 * @returns {string[]} Relative to `tree`.
 */
function libraryFolders(tree) {
  const libraries = ['lib', 'usr/lib']
    .filter((top) => existsSync(path.join(tree, top)))
    .flatMap((top) =>
      readdirSync(path.join(tree, top), { recursive: true, encoding: 'utf8' }).map((file) => path.join(top, file)),
    )
    .filter((file) => /^lib.*\.so(\.|$)/.test(path.basename(file)));
  return [...new Set(libraries.map((file) => path.dirname(file)))];
}
