import { checkOnly } from '../../../contract/route';
import { addPerson, addRole, as, refusal, sql, startForAllTests } from '../../support/api';
import { browseForAllTests, pageOf, rowOf, tablePath } from '../../support/api/data';
import { dataOf } from '../../support/api/payments';

const path = tablePath('clients');
const place = { source: 'shop', table: 'clients' };
let reader;

startForAllTests();
browseForAllTests((pool) =>
  pool.query(`create table clients (id integer primary key, name text);
    insert into clients select n, 'Client ' || n from generate_series(1, 5) n`),
);

beforeEach(async () => {
  reader = await addPerson({ roles: ['administrator'] });
});

const query = (body: object) => as(reader).post(`${path}/query`, body);

async function trail(seenBy = reader) {
  const { items } = dataOf(await as(seenBy).get('/audit', { authorId: reader.id, order: 'asc' }));
  return items.map(({ action, after }) => [action, after]);
}

test('a query has one entry, whatever its pages, counts and orders', async () => {
  const body = { query: 'id > 1', limit: 2 };

  const [first] = await Promise.all([query(body), query(body), as(reader).post(`${path}/count`, { query: 'id > 1' })]);
  dataOf(await query({ ...body, cursor: first.data.nextCursor }));
  dataOf(await query({ ...body, sort: { column: 'name', order: 'desc' } }));
  dataOf(await query({ search: 'client', match: { id: 2 } }));

  expect(await trail()).toEqual([
    ['browse', { ...place, query: 'id > 1' }],
    ['browse', { ...place, search: 'client', match: { id: 2 } }],
  ]);
  const auditor = await addPerson({ roles: [await addRole({ 'audit.read': 'all' })] });
  expect(await trail(auditor)).toEqual([
    ['browse', place],
    ['browse', place],
  ]);
});

test("somebody else's cursor, a count alone and a later repeat each have an entry", async () => {
  const { nextCursor: cursor } = await pageOf('clients', { limit: 2 });

  dataOf(await query({ cursor }));
  dataOf(await as(reader).post(`${path}/count`, { query: 'id == 3' }));
  await sql(`set local session_replication_role = replica; update audit_log set at = at - interval '11 minutes'`);
  dataOf(await query({ cursor }));

  expect(await trail()).toEqual([
    ['browse', place],
    ['browse', { ...place, query: 'id == 3' }],
    ['browse', place],
  ]);
});

test('a row has an entry, also when it comes as the reply to a write that changes nothing', async () => {
  const [read, stale, empty, kept] = await Promise.all([1, 2, 3, 4].map((id) => rowOf('clients', `id == ${id}`)));

  dataOf(await as(reader).get(`${path}/row`, { key: read.key }));
  await as(reader).patch(`${path}/row`, { key: stale.key, version: '0', values: { name: 'x' } });
  dataOf(await as(reader).patch(`${path}/row`, { key: empty.key, version: empty.version, values: {} }));
  await as(reader).delete(`${path}/row?key=${kept.key}&version=0`);

  expect(await trail()).toEqual(['1', '2', '3', '4'].map((id) => ['browse', { ...place, key: [id] }]));
});

test("a value's download has an entry, and its check gives nothing", async () => {
  const address = `${path}/row/value?key=${(await rowOf('clients')).key}&column=name`;

  const check = await as(reader).request(address, { headers: { prefer: checkOnly } });
  const download = await as(reader).request(address);

  expect([check.status, await check.text(), await download.text()]).toEqual([204, '', 'Client 1']);
  expect(await trail()).toEqual([['export', { ...place, key: ['1'], column: 'name' }]]);
});

test("no rows are sent if the entry can't be written", async () => {
  await sql('alter table audit_log add constraint out_of_order check (false) not valid');
  const reply = await query({});
  await sql('alter table audit_log drop constraint out_of_order');

  expect(reply).toMatchObject(refusal('internal'));
});
