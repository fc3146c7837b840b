import { Command } from 'commander';
import { backUp, type Manifest, openBackup, restore } from '../platform/backup';
import { readDatabaseLocation } from '../platform/config';
import { type Database, withDatabase } from '../platform/database/open';
import { OperatorError } from '../platform/operator-error';

function describe({ tables, createdAt }: Manifest): string {
  return `${tables.reduce((sum, { rows }) => sum + rows, 0)} rows in ${tables.length} tables, as of ${createdAt}`;
}

/** Ctrl+C fails the work rather than the process, so that its draft is removed and an embedded database stopped. */
function interruptibly<Result>(work: (database: Database, signal: AbortSignal) => Promise<Result>): Promise<Result> {
  const interruption = new AbortController();
  for (const name of ['SIGINT', 'SIGTERM']) {
    process.once(name, () => interruption.abort(new OperatorError('Interrupted.')));
  }
  return withDatabase(readDatabaseLocation(process.env), (database) => work(database, interruption.signal));
}

async function writeBackup(path: string): Promise<void> {
  const manifest = await interruptibly((database, signal) => backUp(database, path, signal));
  console.log(`${path} holds ${describe(manifest)}.`);
}

async function restoreBackup(path: string, { check }: { check?: boolean }): Promise<void> {
  const backup = await openBackup(path);
  if (!check) await interruptibly((database, signal) => restore(database, backup, signal));
  console.log(`${check ? `${path} is whole:` : 'Restored'} ${describe(backup.manifest)}.`);
}

export const backupCommand = new Command('backup')
  .description('write everything, uploaded files included, to one file; servers can keep running')
  .argument('<file>', 'replaced only once the new backup is whole')
  .action(writeBackup);

export const restoreCommand = new Command('restore')
  .description('fill an empty database from a backup, and migrate it')
  .argument('<file>')
  .option('--check', 'only verify the file; needs no database')
  .action(restoreBackup);
