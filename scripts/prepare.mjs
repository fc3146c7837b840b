// npm runs this after every install in the checkout, and when another project installs Backdesk from git or from a
// folder. Only the second needs a build, and npm runs no `prepack` for it.
import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { relative } from 'node:path';

const isForAnotherProject = relative(process.env.npm_config_local_prefix ?? '.', '.') !== '';
const isBuilt = existsSync('dist/index.html') && existsSync('lib/backdesk.js');

if (isForAnotherProject && !isBuilt) execSync('npm run prepack', { stdio: 'inherit' });
