import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { currentZoneName, formerZoneName } from '../../../contract/time-zones';
import { backUp, openBackup, restore } from '../../../server/platform/backup';
import { withDatabase } from '../../../server/platform/database/open';
import {
  addPerson,
  as,
  backdesk,
  databaseForEachTest,
  onCleanUp,
  serveBackdesk,
  sql,
  startServer,
  success,
} from '../../support/api';
import { createDatabase } from '../../support/api/databases';

databaseForEachTest();

/** The embedded PostgreSQL knows every name. For connections made after this, a view hides some from its list. */
function forgetZones({ pool, url }, ...names: string[]) {
  return pool.query(`
    create view public.pg_timezone_names as select name from pg_catalog.pg_timezone_names where name <> all('{${names}}');
    alter database ${new URL(url).pathname.slice(1)} set search_path = public, pg_catalog`);
}

async function restoreWithout(...names: string[]) {
  const folder = await mkdtemp(join(tmpdir(), 'backdesk-zones-'));
  onCleanUp(() => rm(folder, { recursive: true }));
  await backUp(backdesk.database, join(folder, 'backup'));
  const { url, drop } = await createDatabase({ migrated: false });
  onCleanUp(drop);
  await withDatabase({ url }, (target) => forgetZones(target, ...names));
  return withDatabase({ url }, async (target) => {
    await restore(target, await openBackup(join(folder, 'backup')));
    return (await target.pool.query('select time_zone from settings')).rows;
  });
}

test('a zone is stored under a name that the database knows', async () => {
  const renamed = {
    'Asia/Calcutta': 'Asia/Kolkata',
    'Asia/Saigon': 'Asia/Ho_Chi_Minh',
    'Europe/Kiev': 'Europe/Kyiv',
    'US/Eastern': 'America/New_York',
    'America/Nuuk': 'America/Godthab',
  };
  await forgetZones(backdesk.database, ...Object.keys(renamed));
  await startServer();
  const admin = as(await addPerson({ roles: ['administrator'] }));

  for (const [index, [timeZone, stored]] of [...Object.entries(renamed), ['Asia/Kolkata', 'Asia/Kolkata']].entries()) {
    expect(await admin.patch('/settings', { version: index + 1, timeZone })).toMatchObject(
      success({ timeZone: stored }),
    );
  }
});

test('each current name stands for the same zone as its former one', async () => {
  const former = Intl.supportedValuesOf('timeZone')
    .map(formerZoneName)
    .filter((zone) => currentZoneName(zone) !== zone);
  const sameTimes = `select from unnest($1::text[], $2::text[]) names (former, current) where (
    select bool_and(at at time zone former = at at time zone current)
    from generate_series(timestamptz '1970-01-01', '2030-01-01', '3 months') at)`;

  expect(former).toContain('Asia/Calcutta');
  expect(await sql(sameTimes, former, former.map(currentZoneName))).toHaveLength(former.length);
});

test('a restore renames the zone if it must, and refuses one that the database lacks', async () => {
  await sql("update settings set time_zone = 'Asia/Calcutta'");

  expect(await restoreWithout('Asia/Calcutta')).toEqual([{ time_zone: 'Asia/Kolkata' }]);
  await expect(restoreWithout('Asia/Calcutta', 'Asia/Kolkata')).rejects.toThrow('time zone, Asia/Calcutta, so nothing');
});

test('a start renames the zone after an upgrade of PostgreSQL has dropped its name', async () => {
  await sql("update settings set time_zone = 'Europe/Kiev'");
  await forgetZones(backdesk.database, 'Europe/Kiev');

  await serveBackdesk({ DATABASE_URL: backdesk.url });

  expect(await sql('select time_zone from settings')).toEqual([{ time_zone: 'Europe/Kyiv' }]);
});
