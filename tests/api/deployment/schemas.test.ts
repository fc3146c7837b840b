import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { seedEmptyDatabase } from '../../../mock/demo/database';
import { backUp, openBackup, restore } from '../../../server/platform/backup';
import { applyMigrations, migrate } from '../../../server/platform/database/migrate';
import { readMigrations } from '../../../server/platform/database/migration-files';
import { type Database, openDatabase } from '../../../server/platform/database/open';
import { backdesk, emptyDatabaseForEachTest, eventually, onCleanUp, runBackdesk, sql } from '../../support/api';
import { listenOn } from '../../support/api/server';

emptyDatabaseForEachTest();

let users = 0;

/** Somebody who may connect to the test's database, but doesn't own it. */
async function addUser({ ownSchema = true } = {}) {
  const name = `user_${process.pid}_${users++}`;
  await sql(`create role ${name} login password 'secret'`);
  onCleanUp(() => sql(`drop owned by ${name} cascade; drop role ${name}`));
  if (ownSchema) await sql(`create schema authorization ${name}; create extension if not exists pg_trgm`);
  const url = Object.assign(new URL(backdesk.url), { username: name, password: 'secret' }).href;
  const database = await openDatabase({ url });
  onCleanUp(database.close);
  return { name, ...database };
}

async function backupOf(database: Database) {
  const folder = await mkdtemp(join(tmpdir(), 'backdesk-schemas-'));
  onCleanUp(() => rm(folder, { recursive: true }));
  await backUp(database, join(folder, 'backup'));
  return openBackup(join(folder, 'backup'));
}

const addAdmin = ({ url }: Database, mobile: string) =>
  runBackdesk(['admin', 'add', '--mobile', mobile, '--name', 'Ada'], { DATABASE_URL: url });

const schemasInUse = async () =>
  (await sql("select distinct schemaname from pg_tables where schemaname !~ '^(pg_|information)'")).map(
    ({ schemaname }) => schemaname,
  );

test("in the user's own schema, every start works, and a backup restores into another user's", async () => {
  await sql("create table migrations (name text); insert into migrations values ('of another program')");
  const [first, second] = [await addUser(), await addUser()];

  expect(await addAdmin(first, '13912345601')).toMatchObject({ status: 0, stderr: '' });
  expect(await addAdmin(first, '13912345602')).toMatchObject({ status: 0, stderr: '' });
  const backup = await backupOf(first);
  await migrate(second);
  await restore(second, backup);

  expect(await addAdmin(second, '13912345603')).toMatchObject({ status: 0, stderr: '' });
  expect(await sql(`select id from ${second.name}.people order by id`)).toEqual([{ id: 1 }, { id: 2 }, { id: 3 }]);
  expect(await sql('table public.migrations')).toEqual([{ name: 'of another program' }]);
  await expect(restore(first, backup)).rejects.toThrow("isn't empty");
  await expect(seedEmptyDatabase(first, 5)).rejects.toThrow('not a demo');
});

test("tables that the first release put in the user's schema are migrated, and backed up", async () => {
  const user = await addUser();
  await user.pool.query('create table migrations (id serial primary key, hash text not null, created_at bigint)');
  for (const migration of readMigrations().slice(0, 6)) {
    await user.pool.query(migration.script);
    await user.pool.query("insert into migrations (hash, created_at) values ('', $1)", [migration.version]);
  }

  expect((await backupOf(user)).manifest.schemaVersion).toBe(6);
  expect(await addAdmin(user, '13912345601')).toMatchObject({ status: 0, stderr: '' });
  expect(await sql("select from pg_tables where schemaname = 'public'")).toEqual([]);
});

test('for a user who may create no schema, jobs run beside the tables, and a restore leaves them be', async () => {
  const [first, second] = [await addUser(), await addUser()];
  await addAdmin(first, '13912345601');
  await migrate(second);
  await (await listenOn(second.url)).stop();

  await restore(second, await backupOf(first));
  onCleanUp((await listenOn(second.url)).stop);

  await eventually(async () =>
    expect(await sql(`select distinct state from ${second.name}.job`)).toEqual([{ state: 'completed' }]),
  );
  expect((await schemasInUse()).sort()).toEqual([first.name, second.name].sort());
});

test("tables stay together when the user's own schema is added later", async () => {
  await backdesk.database.db.transaction((transaction) => applyMigrations(transaction, 1));
  await sql('create schema authorization current_user');

  await migrate(backdesk.database);
  await restore(backdesk.database, await backupOf(backdesk.database));

  expect(await schemasInUse()).not.toContain('postgres');
  expect(await sql('select from public.payments')).toEqual([]);
});

test.each([
  ['tables and extensions', 'select', /^grant create on schema "public" .*\ngrant create on database /m],
  ['any schema', 'revoke all on schema public from public', /^create schema authorization /m],
  ['pg_trgm', 'create schema extensions; create extension pg_trgm schema extensions', /^grant usage on schema ext/m],
])('without the right to %s, the message says what to run, and that is enough', async (_, arrange, advice) => {
  await sql(arrange);
  const user = await addUser({ ownSchema: false });

  const { status, stderr } = await addAdmin(user, '13912345601');
  expect([status, stderr]).toEqual([1, expect.stringMatching(advice)]);

  await sql(stderr.slice(stderr.indexOf('\n')));
  expect(await addAdmin(user, '13912345601')).toMatchObject({ status: 0, stderr: '' });
});

test("another program's table under one of our names is named, and left alone", async () => {
  await sql('create table migrations (name text)');

  await expect(migrate(backdesk.database)).rejects.toThrow('The schema public already has a table named migrations.');
});
