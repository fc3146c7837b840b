import { once } from 'node:events';
import { type AddressInfo, createServer } from 'node:net';
import { fillShop } from '../../../mock/shop/database';
import { readServerConfig } from '../../../server/platform/config';
import {
  addPerson,
  addRole,
  as,
  backdesk,
  eventually,
  refusal,
  sortedOutcomes,
  startForAllTests,
  success,
} from '../../support/api';
import { browsed, browseForAllTests, pageOf, queryTable, sourceSql, tablePath } from '../../support/api/data';

const hangsUp = createServer((socket) => socket.destroy());

beforeAll(() => once(hangsUp.listen(0, '127.0.0.1'), 'listening'));
afterAll(() => once(hangsUp.close(), 'close'));

startForAllTests();
browseForAllTests(fillShop, () => [
  { name: 'again', url: backdesk.url, writable: true },
  { name: 'down', url: `postgres://someone:hunter2@127.0.0.1:${(hangsUp.address() as AddressInfo).port}/secret` },
  { name: 'locked', url: Object.assign(new URL(backdesk.url), { username: 'someone', password: 'hunter2' }).href },
]);

const createTag = (source: string, by = browsed.admin) =>
  as(by).post(`${tablePath('tags', source)}/row`, { values: { name: 'another' } });

test('writing takes its own permission and a writable source', async () => {
  const reader = await addPerson({ roles: [await addRole({ 'data.read': 'all' })] });
  const actions = async (by, source) =>
    (await as(by).get(`/sources/${source}/schema`)).data.tables.flatMap(({ can }) => can);

  expect(await as(reader).post(`${tablePath('tags')}/query`)).toMatchObject(success({ total: 4 }));
  expect([await actions(reader, 'shop'), await actions(browsed.admin, 'archive')]).toEqual([[], []]);
  expect(await createTag('shop', reader)).toMatchObject(refusal('forbidden'));
  expect(await createTag('archive')).toMatchObject(refusal('forbidden'));
});

test.each(['backdesk', 'again'])("Backdesk's database, as %s, is read-only and keeps its secrets", async (source) => {
  const { data: schema } = await as(browsed.admin).get(`/sources/${source}/schema`);
  expect(JSON.stringify(schema)).not.toMatch(/sessions|sign_in_codes|token_key|idempotency|rate_limit/);

  for (const table of ['sessions', 'public.sessions', 'installation', 'sign_in_codes', 'pg_catalog.pg_authid']) {
    expect(await queryTable(table, {}, source)).toMatchObject(refusal('notFound'));
  }
  const byPath = await queryTable('people', { query: '@links.sessions.person_id.@count > 0' }, source);
  expect(byPath).toMatchObject(refusal('invalid', 'query'));
  expect((await pageOf('people', { query: '@links.role_holders.person_id.@count > 0' }, source)).total).toBeGreaterThan(
    0,
  );
  const write = await as(browsed.admin).post(`${tablePath('roles', source)}/row`, { values: { name: 'Mine' } });
  expect(write).toMatchObject(refusal('forbidden'));
});

test('reading runs in a read-only transaction with a time limit, whatever a view calls', async () => {
  await sourceSql(`
    create view limits as select current_setting('statement_timeout') as time;
    create function sneak() returns integer language sql as $$ insert into tags (name) values ('x') returning id $$;
    create view sneaky as select sneak();
    create view cancelled as select pg_cancel_backend(pg_backend_pid()), pg_sleep(1)::text`);

  expect((await pageOf('limits')).items).toEqual([{ time: '5s' }]);
  expect(await queryTable('sneaky')).toMatchObject({
    outcome: 'invalid',
    message: expect.stringContaining('read-only'),
  });
  expect(await queryTable('cancelled')).toMatchObject({
    outcome: 'limitReached',
    message: expect.stringContaining('5 seconds'),
  });
});

test("an unreachable source says so without its URL, and the others don't notice", async () => {
  const replies = [await queryTable('tags', {}, 'down'), await as(browsed.admin).get('/sources/locked/schema')];

  expect(replies).toMatchObject([
    { outcome: 'sourceUnreachable', message: expect.stringContaining('“down”') },
    { outcome: 'sourceUnreachable', message: expect.stringContaining('password') },
  ]);
  const seen = JSON.stringify([replies, await as(browsed.admin).get('/sources')]);
  expect(seen + backdesk.server.log.join().replaceAll('127.0.0.1', '')).not.toMatch(/hunter2|someone|127\.0\.0\.1/);
  expect(await queryTable('tags')).toMatchObject(success());
});

test('writes that wait for a source leave connections for the rest of the app', async () => {
  const blocker = await browsed.database.pool.connect();
  await blocker.query('begin; lock tags');
  const writes = Array.from({ length: 12 }, () => createTag('shop'));
  await eventually(async () =>
    expect(await sourceSql("select from pg_locks where relation = 'tags'::regclass and not granted")).toHaveLength(4),
  );

  expect(await as(browsed.admin).get('/people')).toMatchObject(success());

  await blocker.query('commit');
  blocker.release();
  expect(sortedOutcomes(await Promise.all(writes))).toEqual([...Array(11).fill('duplicate'), 'ok']);
});

test.each([
  '[{"name": "a", "url": "postgres://u:hunter2@h/d"',
  '[{"name": "backdesk", "url": "postgres://u:hunter2@h/d"}]',
  '[{"name": "a", "url": "mysql://u:hunter2@h/d"}]',
])('BACKDESK_SOURCES=%s stops the start without repeating the password', (BACKDESK_SOURCES) => {
  expect(() => readServerConfig({ BACKDESK_SOURCES })).toThrow(/^BACKDESK_SOURCES (?!.*hunter2)/);
});
