import { randomUUID } from 'node:crypto';
import { as, refusal, startForAllTests, success } from '../../support/api';
import {
  allPages,
  browsed,
  browseForAllTests,
  pageOf,
  queryTable,
  rowOf,
  sourceSql,
  tablePath,
} from '../../support/api/data';

// Roles belong to the whole cluster, which other test files share.
const clerk = `clerk_${randomUUID().slice(0, 8)}`;
const longName = `${'s'.repeat(63)}.${'t'.repeat(63)}`;

startForAllTests();
browseForAllTests(
  (pool) =>
    pool.query(`
      create extension citext;
      create type size as enum ('small', 'large');
      create type pair as (a integer, b text);
      create domain fit as size;
      create domain numbers as integer[];
      create table layers (id integer primary key, fit fit, fits fit[], numbers numbers, grid numbers[], pair pair, pairs pair[]);
      insert into layers values
        (1, 'large', '{small}', '{1,2}', '{"{1,2}","{3}"}', '(,)', '{"(1,x)"}'), (2, 'small', null, '{}', null, null, null);
      create table names (r text primary key, "__proto__" text, "constructor" text, key text collate "C", "not" integer);
      insert into names values ('a', 'b', 'c', 'Émile', 1);
      create table codes (word citext, code char(4), n integer, primary key (word, code));
      insert into codes values ('a', 'x'), ('B', 'x'), ('b', 'y'), ('c', 'x');
      create table bare ();
      insert into bare select from generate_series(1, 3);
      create table animals (id integer primary key);
      create table cats () inherits (animals);
      insert into animals values (1);
      insert into cats values (1);
      create materialized view pending as select 1 as n with no data;
      create schema ${longName.split('.')[0]};
      create table ${longName} (id integer primary key);

      create table events (id integer primary key) partition by range (id);
      create table early partition of events for values from (0) to (10);
      create table late partition of events default;
      create table notes (id integer primary key, event_id integer references events on delete cascade) partition by hash (id);
      create table all_notes partition of notes for values with (modulus 1, remainder 0);
      insert into events values (1), (11);
      insert into notes values (1, 1), (2, 1), (3, 11);

      create table payers (id integer primary key);
      create table payments (id integer, payer_id integer, agent_id integer) partition by list (id);
      create table payments_1 partition of payments (
        foreign key (payer_id) references payers, foreign key (agent_id) references payers) for values in (1);
      create table payments_2 (agent_id integer, payer_id integer references payers, id integer);
      alter table payments attach partition payments_2 default;
      insert into payers values (1), (2);
      insert into payments values (1, 1), (2, 1);

      create table hosts (id integer primary key, address inet, others inet[], spec jsonb);
      insert into hosts values (1, '10.0.0.1', '{::1,10.0.0.0/8}', '{"b":2,"a":1}'), (2, '10.0.0.1/24', null, '{"length":3}');

      create table staff (id integer primary key, name text, salary integer);
      insert into staff values (1, 'Ada', 9);
      create role ${clerk} login password 'clerk';
      grant select (id, name), update (name) on staff to ${clerk};
      grant select, delete on events to ${clerk}`),
  () => [
    {
      name: 'limited',
      writable: true,
      url: Object.assign(new URL(browsed.database.url), { username: clerk, password: 'clerk' }).href,
    },
  ],
);

const idsOf = async (table: string, query: string) => (await pageOf(table, { query })).items.map(({ id }) => id);

async function edit(table: string, values: object, source?: string) {
  const [{ key, version }] = (await pageOf(table, {}, source)).rows;
  return as(browsed.admin).patch(`${tablePath(table, source)}/row`, { key, version, values });
}

async function consequencesIn(table: string, source?: string) {
  const [{ key }] = (await pageOf(table, {}, source)).rows;
  return (await as(browsed.admin).get(`${tablePath(table, source)}/row/consequences`, { key })).data;
}

test('domains, arrays and composites can be read, queried and written in any nesting', async () => {
  const values = {
    fit: 'large',
    fits: ['small'],
    numbers: [1, 2],
    grid: ['{1,2}', '{3}'],
    pair: '(,)',
    pairs: ['(1,x)'],
  };
  const query =
    "fit > 'small' AND fits < fit AND numbers.@sum == 3 AND grid == '{3}' AND pair != nil AND pairs CONTAINS 'x'";

  expect((await rowOf('layers')).values).toMatchObject(values);
  expect(await idsOf('layers', query)).toEqual([1]);
  expect((await allPages('layers', { query: 'SORT(fit ASC)', limit: 1 })).map(({ items }) => items[0].id)).toEqual([
    2, 1,
  ]);
  expect(await edit('layers', values)).toMatchObject(success({ values }));
});

test('a column may be named like an alias, a keyword or a part of every object', async () => {
  const { values } = await rowOf('names', "r == 'a' AND __proto__ == 'b' AND `not` == 1 SORT(key DESC)");

  expect(Object.entries(values).flat()).toEqual([
    'r',
    'a',
    '__proto__',
    'b',
    'constructor',
    'c',
    'key',
    'Émile',
    'not',
    1,
  ]);
  expect(await edit('names', { not: 2 })).toMatchObject(success());
  expect((await as(browsed.admin).get('/audit')).data.items[0].after).toEqual({ not: 2 });
});

test('a column with the "C" collation still matches in any case', async () => {
  expect(await pageOf('names', { query: "key ==[c] 'ÉMILE'", search: 'ÉM' })).toMatchObject({ total: 1 });
});

test('citext and char(n) keys page and name their rows', async () => {
  const pages = await allPages('codes', { limit: 1 });

  expect(pages.map(({ items: [{ word, code }] }) => `${word}${code}`)).toEqual(['ax', 'Bx', 'by', 'cx']);
  expect(await edit('codes', { n: 1 })).toMatchObject(success({ values: { word: 'a', n: 1 } }));
});

test('a citext key loses no row where the extension is off the search path', async () => {
  await sourceSql('create schema extensions; alter extension citext set schema extensions');
  await as(browsed.admin).get('/sources/shop/schema');

  const pages = await allPages('codes', { limit: 1 });

  expect(pages.map(({ items: [{ word }] }) => word).sort()).toEqual(['B', 'a', 'b', 'c']);
});

test('a table may have no columns, heirs, no rows yet, or the longest of names', async () => {
  expect((await allPages('bare', { limit: 2 })).flatMap(({ items }) => items)).toEqual([{}, {}, {}]);
  expect([await idsOf('animals', ''), await idsOf('cats', ''), await idsOf(longName, '')]).toEqual([[1], [1], []]);
  expect(await queryTable('pending')).toMatchObject({
    outcome: 'invalid',
    message: expect.stringContaining('not been populated'),
  });
});

test('links join partitioned tables, and a delete through a partition names their cascades', async () => {
  expect([await idsOf('notes', 'event.id == 11'), await idsOf('events', '@links.notes.event.@count == 2')]).toEqual([
    [3],
    [1],
  ]);
  for (const table of ['events', 'early']) {
    expect(await consequencesIn(table)).toMatchObject({
      effects: [{ link: { from: { table: 'notes' } }, rows: 2 }],
      isComplete: true,
    });
  }
});

test("a link that every partition declares is their table's too, and a delete counts its rows once", async () => {
  expect(await idsOf('payments', 'payer.id == 1')).toEqual([1, 2]);
  expect(await idsOf('payers', '@links.payments.payer.@count == 2')).toEqual([1]);
  expect(await queryTable('payments', { query: 'agent.id == 1' })).toMatchObject(refusal('invalid', 'query'));
  expect((await consequencesIn('payers')).effects.map(({ rows }) => rows)).toEqual([1, 1]);
});

test('an address shows, and is searched, without a mask that it was not given', async () => {
  expect((await pageOf('hosts')).items).toMatchObject([
    { address: '10.0.0.1', others: ['::1', '10.0.0.0/8'] },
    { address: '10.0.0.1/24' },
  ]);
  expect(await idsOf('hosts', "address ENDSWITH '.1' AND address == '10.0.0.1' AND others LIKE '::?'")).toEqual([1]);
});

test('JSON equals its text in any order of keys, and may have a key called length', async () => {
  expect(await idsOf('hosts', `spec == '{"b":2,"a":1}'`)).toEqual([1]);
  expect(await idsOf('hosts', 'spec.length == 3')).toEqual([2]);
});

test('a user with few privileges gets just those columns, and is warned of cascades out of sight', async () => {
  expect((await pageOf('staff', {}, 'limited')).items).toEqual([{ id: 1, name: 'Ada' }]);
  expect(await queryTable('staff', { query: 'salary > 1' }, 'limited')).toMatchObject(refusal('invalid', 'query'));
  expect(await edit('staff', { name: 'Bo' }, 'limited')).toMatchObject(success({ values: { name: 'Bo' } }));
  expect(await edit('staff', { id: 2 }, 'limited')).toMatchObject(refusal('forbidden'));
  expect(await consequencesIn('events', 'limited')).toEqual({ effects: [], isComplete: false });
});

test('a table that has just been altered is read as it is now', async () => {
  await sourceSql('create table shifting (id integer primary key, old text); insert into shifting values (1)');
  await pageOf('shifting');

  await sourceSql('alter table shifting drop old');
  expect((await pageOf('shifting')).items).toEqual([{ id: 1 }]);
  await sourceSql('alter table shifting add new integer default 5');
  expect(await idsOf('shifting', 'new == 5')).toEqual([1]);
  await sourceSql('drop table shifting');
  expect(await queryTable('shifting')).toMatchObject(refusal('notFound'));
});

test("Backdesk's secrets stay hidden behind a view, and from a user who may read only some of its tables", async () => {
  await sourceSql(`
    create table installation (); create table role_holders (); create table sign_in_codes (hash text);
    create view recent as select * from sign_in_codes; create view newest as select * from recent;
    grant select on sign_in_codes, newest to ${clerk}`);

  const { data } = await as(browsed.admin).get('/sources/limited/schema');

  expect(data.tables.map(({ id }) => id)).toEqual(['events', 'staff']);
  await sourceSql('drop table installation, role_holders, sign_in_codes cascade');
});
