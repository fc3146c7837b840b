import { Command } from 'commander';
import { backUp, type Manifest, openBackup, restore } from '../platform/backup';
import { readDatabaseLocation } from '../platform/config';
import { withDatabase } from '../platform/database/open';

function describe({ tables, createdAt }: Manifest): string {
  return `${tables.reduce((sum, { rows }) => sum + rows, 0)} rows in ${tables.length} tables, as of ${createdAt}`;
}

async function writeBackup(path: string): Promise<void> {
  const manifest = await withDatabase(readDatabaseLocation(process.env), (database) => backUp(database, path));
  console.log(`${path} holds ${describe(manifest)}.`);
}

async function restoreBackup(path: string, { check }: { check?: boolean }): Promise<void> {
  const backup = await openBackup(path);
  if (!check) await withDatabase(readDatabaseLocation(process.env), (database) => restore(database, backup));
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
