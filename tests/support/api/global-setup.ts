import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { openEmbeddedPostgres } from '../../../server/platform/database/embedded';
import { migrate } from '../../../server/platform/database/migrate';
import { withDatabase } from '../../../server/platform/database/open';
import { administer, migratedTemplate, urlOfDatabase } from './databases';
// The tests of the command run its bundle, which must not be older than the source.
import '../../../scripts/build-server';

declare global {
  var stopTestPostgres: () => Promise<void>;
}

/** One PostgreSQL for the whole run. It lives outside the clone, which its user may be unable to enter. */
export default async function startTestPostgres() {
  const folder = await mkdtemp(join(tmpdir(), 'backdesk-tests-'));
  const postgres = await openEmbeddedPostgres(folder);
  globalThis.stopTestPostgres = async () => {
    await postgres.release();
    await rm(folder, { recursive: true });
  };
  process.env.TEST_POSTGRES_URL = postgres.url;

  await administer(
    'alter system set fsync = off',
    'alter system set full_page_writes = off',
    'select pg_reload_conf()',
    // Every test connects anew, and the usual 4,096 rounds of hashing would be much of its time.
    'set scram_iterations = 1',
    `alter role current_user password '${new URL(postgres.url).password}'`,
    `create database ${migratedTemplate}`,
  );
  await withDatabase({ url: urlOfDatabase(migratedTemplate) }, migrate);
}
