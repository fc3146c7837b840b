import { existsSync } from 'node:fs';
import { chmod, mkdtemp, readdir, readFile, rm, stat, symlink, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Pool } from 'pg';
import { seedEmptyDatabase } from '../../../mock/demo/database';
import { backUp, openBackup, restore } from '../../../server/platform/backup';
import { applyMigrations, latestSchemaVersion } from '../../../server/platform/database/migrate';
import { openDatabase } from '../../../server/platform/database/open';
import {
  addPerson,
  as,
  backdesk,
  emptyDatabaseForEachTest,
  eventually,
  onCleanUp,
  runBackdesk,
  sql,
  startServer,
  success,
  uploadedId,
} from '../../support/api';
import { administer, createDatabase } from '../../support/api/databases';
import { startBackdesk } from '../../support/api/processes';
import { listenOn } from '../../support/api/server';

emptyDatabaseForEachTest();

let folder: string;
let file: string;

beforeEach(async () => {
  folder = await mkdtemp(join(tmpdir(), 'backdesk-backup-'));
  // Under root, the embedded PostgreSQL runs as another user.
  await chmod(folder, 0o755);
  file = join(folder, 'company.backup');
  onCleanUp(() => rm(folder, { recursive: true }));
});

async function anotherDatabase() {
  const { url, drop } = await createDatabase({ migrated: false });
  const database = await openDatabase({ url });
  onCleanUp(() => database.close().then(drop));
  return database;
}

/** A digest of every table's rows, and every constraint and index. */
async function contentOf(pool: Pick<Pool, 'query'>) {
  const content: Record<string, unknown> = {};
  await pool.query("set timezone = 'UTC'");
  for (const { name } of (await pool.query("select tablename as name from pg_tables where schemaname = 'public'"))
    .rows) {
    const digest = `select count(*), md5(string_agg(md5(t::text), '' order by md5(t::text))) from ${name} t`;
    content[name] = (await pool.query(digest)).rows[0];
  }
  const { rows: rules } = await pool.query(`
    select conname || pg_get_constraintdef(oid) as rule from pg_constraint where connamespace = 'public'::regnamespace
    union select indexdef from pg_indexes where schemaname = 'public' order by 1`);
  return { ...content, rules };
}

const tablesIn = async ({ pool }) => (await pool.query("select from pg_tables where schemaname = 'public'")).rowCount;

test('a backup taken during writes is one instant, and comes back whole in an embedded and an external database', async () => {
  await seedEmptyDatabase(backdesk.database, 8);
  await startServer();
  const hr = await addPerson({ roles: ['hr'] });
  await uploadedId(hr);
  const before = await contentOf(backdesk.database.pool);

  // The backup stops at this table, with some tables copied and `people` still to come.
  const blocker = await backdesk.database.pool.connect();
  await blocker.query('begin; lock table favourite_queries');
  const backingUp = runBackdesk(['backup', file], { DATABASE_URL: backdesk.url });
  await eventually(async () =>
    expect(
      await sql("select from pg_locks where relation = 'favourite_queries'::regclass and not granted"),
    ).toHaveLength(1),
  );
  expect(await as(hr).post('/people', { name: 'Latecomer' })).toMatchObject(success());
  blocker.release(true);
  expect(await backingUp).toMatchObject({ status: 0 });
  expect((await stat(file)).mode & 0o077).toBe(0);

  const embedded = await openDatabase({ folder: join(folder, 'data') });
  onCleanUp(embedded.close);
  expect(await runBackdesk(['restore', file], { BACKDESK_DATA: join(folder, 'data') })).toMatchObject({ status: 0 });
  expect(await contentOf(embedded.pool)).toEqual(before);

  // On to an external one, whose owner is no superuser, and which a server has already started on.
  await backUp(embedded, file);
  const owner = `owner_${process.pid}`;
  await administer(
    `create role ${owner} login password 'secret'`,
    `create database ${owner} owner ${owner} template template0`,
  );
  onCleanUp(() => administer(`drop database ${owner} with (force)`, `drop role ${owner}`));
  const url = Object.assign(new URL(backdesk.url), { username: owner, password: 'secret', pathname: owner }).href;
  const external = await openDatabase({ url });
  onCleanUp(external.close);
  await external.db.transaction((transaction) => applyMigrations(transaction));
  const server = await listenOn(url);
  onCleanUp(server.stop);
  expect((await as(hr).at(server).get('/me')).outcome).toBe('signInRequired');

  expect(await runBackdesk(['restore', file], { DATABASE_URL: url })).toMatchObject({ status: 0 });
  expect(await contentOf(external.pool)).toEqual(before);
  expect(await as(hr).at(server).post('/people', { name: 'Newcomer' })).toMatchObject(success());
});

test('a file that is cut off or altered anywhere is refused, and no database is made', async () => {
  await backdesk.database.db.transaction((transaction) => applyMigrations(transaction));
  await backUp(backdesk.database, file);
  const whole = await readFile(file);
  const places = [...Array(40).keys()].flatMap((n) => [
    n,
    Math.floor((whole.length * n) / 40),
    whole.length - 1 - n * 3,
  ]);
  const flipped = (place: number) => whole.map((byte, index) => (index === place ? byte ^ 1 : byte));

  for (const damaged of [
    ...places.flatMap((place) => [flipped(place), whole.subarray(0, place)]),
    Buffer.concat([whole, whole]),
  ]) {
    await writeFile(file, damaged);
    await expect(openBackup(file)).rejects.toThrow(/cut off or altered|isn't a backup|damaged/);
  }

  const BACKDESK_DATA = join(folder, 'data');
  expect(await runBackdesk(['restore', file], { BACKDESK_DATA })).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('altered'),
  });
  expect(existsSync(BACKDESK_DATA)).toBe(false);
});

test('a restore that fails midway leaves nothing, and one into a used database touches nothing', async () => {
  await backdesk.database.db.transaction((transaction) => applyMigrations(transaction));
  await addPerson();
  await backUp(backdesk.database, file);
  const [backup, target, before] = [
    await openBackup(file),
    await anotherDatabase(),
    await contentOf(backdesk.database.pool),
  ];

  await expect(restore(backdesk.database, backup)).rejects.toThrow("isn't empty");
  expect(await contentOf(backdesk.database.pool)).toEqual(before);

  await writeFile(file, (await readFile(file)).subarray(0, backup.manifest.tables.at(-1).start + 5));
  await expect(restore(target, backup)).rejects.toThrow();
  expect(await tablesIn(target)).toBe(0);

  await target.pool.query('create table somebody_elses ()');
  await expect(restore(target, backup)).rejects.toThrow("isn't empty");
});

test('a backup that fails leaves the one before it', async () => {
  await backdesk.database.db.transaction((transaction) => applyMigrations(transaction));
  await writeFile(file, 'earlier');
  const blocker = await backdesk.database.pool.connect();
  await blocker.query('begin; lock table people');

  const outcome = backUp(backdesk.database, file).catch(() => 'failed');
  await eventually(async () =>
    expect(
      await sql(
        "select pg_terminate_backend(pid) from pg_locks where relation = 'people'::regclass and not granted and database = (select oid from pg_database where datname = current_database())",
      ),
    ).toHaveLength(1),
  );
  blocker.release(true);

  expect([await outcome, await readdir(folder), await readFile(file, 'utf8')]).toEqual([
    'failed',
    ['company.backup'],
    'earlier',
  ]);
});

test('Ctrl+C leaves no draft behind', async () => {
  await backdesk.database.db.transaction((transaction) => applyMigrations(transaction));
  const blocker = await backdesk.database.pool.connect();
  await blocker.query('begin; lock table people');
  const { stop } = startBackdesk(['backup', file], { DATABASE_URL: backdesk.url });
  await eventually(async () => expect(await readdir(folder)).toEqual([expect.stringMatching(/partial$/)]));

  const outcome = await stop('SIGINT');
  blocker.release(true);

  expect([outcome, await readdir(folder)]).toEqual([{ status: 1, stdout: '', stderr: 'Interrupted.\n' }, []]);
});

test("a backup doesn't take the place of a link", async () => {
  await backdesk.database.db.transaction((transaction) => applyMigrations(transaction));
  await symlink(join(folder, 'elsewhere'), file);

  await expect(backUp(backdesk.database, file)).rejects.toThrow('a link');
});

test('the backup of an older schema is migrated as it is restored', async () => {
  await backdesk.database.db.transaction((transaction) => applyMigrations(transaction, 1));
  await sql("insert into people (name, sort_name, search_text) values ('Ada', 'ada', 'ada')");
  expect(await backUp(backdesk.database, file)).toMatchObject({ schemaVersion: 1 });
  const target = await anotherDatabase();

  await restore(target, await openBackup(file));

  const { rows } = await target.pool.query(
    'select name, avatar_id, (select count(*)::int from migrations) from people',
  );
  expect(rows).toEqual([{ name: 'Ada', avatar_id: null, count: latestSchemaVersion() }]);
});

// These files stand for what companies have stored. Never replace one: add another when the schema changes.
test('every kept backup restores, and its company works', async () => {
  const backup = await openBackup('tests/api/backup/schema-6.backup');
  await restore(backdesk.database, backup);

  for (const { name, rows } of backup.manifest.tables) {
    const table = name === 'payment_events' ? "approval_events where type = 'payments'" : name;
    expect([name, await sql(`select count(*)::int from ${table}`)]).toEqual([name, [{ count: rows }]]);
  }
  await startServer();
  const admin = as(await addPerson({ roles: ['administrator'] }));
  const { id } = (await admin.get('/payments')).data.items.find(({ receiptCount }) => receiptCount > 0);
  const [receipt] = (await admin.get(`/payments/${id}`)).data.receipts;
  const content = Buffer.from(await (await admin.request(`/payments/${id}/receipts/${receipt.id}`)).arrayBuffer());
  expect(
    await sql("select from files where id = $1 and sha256 = encode(sha256($2), 'hex')", receipt.id, content),
  ).toHaveLength(1);
  expect(
    (await admin.get('/hours/heatmap', { year: 2026 })).data.people.some(({ minutes }) => minutes.some(Boolean)),
  ).toBe(true);
  expect(await admin.post('/departments', { name: 'After the restore' })).toMatchObject(success());
});
