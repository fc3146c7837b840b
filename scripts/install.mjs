// Installs what `npm start` needs and, with --for-tests, what `npm test` needs. It runs before any package is there.
// --only-programs installs just the tests' programs, which can be done while another run installs the packages.
import './setup/require-node.cjs';
import { fileURLToPath } from 'node:url';
import { SetupError } from './setup/commands.mjs';
import { ensurePackages } from './setup/packages.mjs';
import { CHROMIUM, NGINX, PGBOUNCER } from './setup/programs.mjs';
import { ensureProgram } from './setup/provide.mjs';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

try {
  const isOnlyPrograms = process.argv.includes('--only-programs');
  if (!isOnlyPrograms) ensurePackages();
  if (isOnlyPrograms || process.argv.includes('--for-tests'))
    for (const program of [CHROMIUM, NGINX, PGBOUNCER]) ensureProgram(program);
} catch (error) {
  if (!(error instanceof SetupError)) throw error;
  console.error(error.message);
  process.exitCode = 1;
}
