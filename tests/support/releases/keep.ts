// Records the checked-out version as a release: `npx tsx tests/support/releases/keep.ts`.
import { mkdirSync } from 'node:fs';
import { version } from '../../../package.json';
import { backUp } from '../../../server/platform/backup';
import { openDatabase } from '../../../server/platform/database/open';
import { backdesk, nobody, onCleanUp } from '../api';
import { cleanUp } from '../api/backdesk';
import { createDatabase } from '../api/databases';
import startTestPostgres from '../api/global-setup';
import { readHelp } from './commands';
import { buildCompany } from './company';
import { backupOf, folderOf, keep, readMigrations } from './kept';
import { readKit } from './kit';
import { readReplies } from './replies';

async function keepRelease() {
  // This fails for a version that is kept already.
  mkdirSync(folderOf(version));
  await startTestPostgres();
  onCleanUp(globalThis.stopTestPostgres);
  const { url } = await createDatabase({ migrated: false });
  Object.assign(backdesk, { url, database: await openDatabase({ url }) });
  onCleanUp(backdesk.database.close);

  const reads = await buildCompany();
  await backUp(backdesk.database, backupOf(version));
  keep(version, 'replies', await readReplies(reads));
  keep(version, 'openapi', await (await nobody.request('/openapi.json')).json());
  keep(version, 'help', await readHelp());
  keep(version, 'kit', readKit());
  keep(version, 'migrations', readMigrations());
}

void keepRelease().finally(cleanUp);
