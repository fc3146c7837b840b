import { pipeline } from 'node:stream/promises';
import { createGunzip } from 'node:zlib';
import { from as copyFrom } from 'pg-copy-streams';
import { openBackup } from '../../../server/platform/backup';
import { readExtent } from '../../../server/platform/backup/archive';
import { applyMigrations } from '../../../server/platform/database/migrate';
import { backdesk, emptyDatabaseForEachTest, runBackdesk, serveBackdesk, sql } from '../../support/api';
import { backupOf, keptReleases, readKept, readMigrations } from '../../support/releases/kept';
import { differences, readReplies } from '../../support/releases/replies';

emptyDatabaseForEachTest();

/** Results that a release got wrong. Each must still differ, so that the list hides nothing else. */
const corrections = {
  '0.1.0': [
    // It showed a department's new head as having given their predecessor's approval.
    /^\.\d+ \/payments\/67\.chain\.0\.approver\.(id|name) /,
    // HR could change the number of a head or delegate whose roles were no higher than their own.
    /^\.4 \/people\S+\.items\.(5|14)\.can has lost editMobile$/,
  ],
};

/** The database as that release left it: its schema and its rows, with no later migration. */
async function layOutDatabaseOf(release: string) {
  const { path, manifest } = await openBackup(backupOf(release));
  await backdesk.database.db.transaction((transaction) => applyMigrations(transaction, manifest.schemaVersion));
  const client = await backdesk.database.pool.connect();
  try {
    await client.query('set session_replication_role = replica');
    for (const table of manifest.tables) {
      await client.query(`delete from ${table.name}`);
      const copy = copyFrom(`copy ${table.name} ("${table.columns.join('", "')}") from stdin`);
      await pipeline(readExtent(path, table), createGunzip(), client.query(copy));
    }
  } finally {
    client.release(true);
  }
  for (const { table, column, lastValue } of manifest.sequences)
    await sql('select setval(pg_get_serial_sequence($1, $2), $3)', table, column, lastValue);
}

async function restoreBackupOf(release: string) {
  expect(await runBackdesk(['restore', backupOf(release)], { DATABASE_URL: backdesk.url })).toMatchObject({
    status: 0,
  });
}

describe.each(keptReleases())('what was stored with %s', (release) => {
  test.each([
    ['restoring its backup', restoreBackupOf],
    ['migrating in place', layOutDatabaseOf],
  ])(
    'gives the same replies after %s',
    async (_, prepare) => {
      await prepare(release);
      backdesk.origin = (await serveBackdesk({ DATABASE_URL: backdesk.url })).origin;
      const released = readKept(release, 'replies');

      const found = differences(released, await readReplies(Object.keys(released)), '');

      const expected: RegExp[] = corrections[release] ?? [];
      expect(found.filter((difference) => !expected.some((pattern) => pattern.test(difference)))).toEqual([]);
      expect(expected.filter((pattern) => !found.some((difference) => pattern.test(difference)))).toEqual([]);
    },
    180_000,
  );

  test('has requests and weeks in every status', async () => {
    const { paths } = readKept(release, 'openapi');
    const statusesAt = (path: string) =>
      paths[path].get.responses[200].content['application/json'].schema.properties.data.properties.status.enum;
    await layOutDatabaseOf(release);

    for (const [table, path] of [
      ['payments', '/payments/{id}'],
      ['timesheets', '/hours/{personId}/weeks/{day}'],
    ]) {
      const stored = await sql(`select distinct status from ${table}`);
      expect(stored.map(({ status }) => status).sort()).toEqual(statusesAt(path).sort());
    }
  });

  test('was made by migrations that are unchanged', () => {
    expect(readMigrations()).toMatchObject(readKept(release, 'migrations'));
  });
});

test('the comparison notices another value, and a lost row, field or action', () => {
  const released = { amount: '1.00', items: [1, 2], payee: 'Rail', can: ['pay'] };

  expect(differences(released, { ...released, can: ['pay', 'cancel'], more: 1 }, '')).toEqual([]);
  expect(differences(released, { amount: '1.0', items: [1], can: [] }, '')).toHaveLength(4);
});
