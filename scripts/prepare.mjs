// npm runs this after every install in the checkout, and when another project installs Backdesk from git or from a
// folder. Only the second needs a build, and has no other chance at one: npm runs no `prepack` for it.
import { existsSync } from 'node:fs';
import { relative } from 'node:path';
import { runNpm } from './setup/commands.mjs';
import { ensurePackages } from './setup/packages.mjs';

const isForAnotherProject = relative(process.env.npm_config_local_prefix ?? '.', '.') !== '';
const isBuilt = existsSync('dist/index.html') && existsSync('lib/backdesk.js');

if (isForAnotherProject && !isBuilt) {
  ensurePackages();
  runNpm(['run', 'build']);
}
