import { fillShop } from '../../../mock/shop/database';
import { addPerson, as, refusal, startForAllTests, success } from '../../support/api';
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

startForAllTests();
browseForAllTests(async (pool) => {
  await fillShop(pool);
  await pool.query(`
    create view repeats as select n % 3 as third, nullif(n % 2, 0) as odd from generate_series(1, 20) n;
    create table "a.b/c ""d"" 100%" ("Order Date" date primary key, "select" text);
    insert into "a.b/c ""d"" 100%" values ('2026-03-15', 'x');
    create table log (id integer primary key);
    insert into log select n * 10 from generate_series(1, 6) n;
    create table many as select n as id from generate_series(1, 500000) n;
    analyze many`);
});

const schema = async () => (await as(browsed.admin).get('/sources/shop/schema')).data;

test('the schema has every kind of relation, with keys first, and each link once', async () => {
  const { tables, links } = await schema();
  const table = (id: string) => tables.find((one) => one.id === id);

  expect(table('order_lines')).toMatchObject({ key: ['order_id', 'position'], can: ['create', 'edit', 'delete'] });
  expect(table('order_lines').columns.at(-1)).toMatchObject({ name: 'total', isGenerated: true });
  expect(table('visits')).toMatchObject({ kind: 'partitionedTable', key: [], can: [] });
  expect([table('visits_2025').kind, table('customer_totals').kind]).toEqual(['partition', 'view']);
  expect(table('仓库.库存')).toMatchObject({ schema: '仓库', indexes: [{ columns: ['仓位'], isUnique: true }] });
  expect(table('Every Type').columns).toEqual(
    expect.arrayContaining([
      expect.objectContaining({ name: 'domain', type: 'email', category: 'text' }),
      expect.objectContaining({ name: 'enums', isArray: true, labels: ['new', 'paid', 'shipped', 'cancelled'] }),
      expect.objectContaining({ name: 'point', category: 'other', isArray: false }),
    ]),
  );
  expect(
    links
      .filter(({ to }) => to.table === 'customers')
      .map(({ from, onDelete }) => [from.table, onDelete])
      .sort(),
  ).toEqual([
    ['customers', 'clear'],
    ['orders', 'delete'],
    ['visits', 'clear'],
  ]);
});

test('every table can be read and sorted by every column, whatever its name', async () => {
  for (const { id, columns } of (await schema()).tables.filter((table) => table.id !== 'many')) {
    for (const { name } of id === 'Every Type' ? columns : columns.slice(-1)) {
      const body = { sort: { column: name, order: 'desc' }, limit: 1 };
      const { items, nextCursor } = await pageOf(id, body);
      expect([id, items.length]).toEqual([id, 1]);
      expect(await queryTable(id, { ...body, cursor: nextCursor })).toMatchObject(success());
    }
  }
});

test('values stay exact, and null differs from empty', async () => {
  const { items } = await pageOf('Every Type');

  expect(items).toMatchObject([
    {
      smallint: -32768,
      bigint: '9223372036854775807',
      numeric: '12345678901234567890.123456789',
      double: 0.1,
      boolean: true,
      timestamp: '2026-03-15T09:30:00.123456',
      timestamptz: '2026-03-15T01:30:00.123456Z',
      jsonb: '{"big": 12345678901234567890}',
      bytea: '\\x00ff10',
      matrix: [
        [1, 2],
        [3, null],
      ],
      enums: ['new', 'paid'],
    },
    { text: '', jsonb: 'null', bytea: '\\x', matrix: [], double: 'NaN', date: 'infinity' },
    { text: null, jsonb: null, bytea: null, matrix: null },
  ]);
});

test('long values are cut in a page, whole in the row, and download as they are', async () => {
  const [stored] = await sourceSql('select description, picture from products where id = 5');
  const { key, cut, values } = await rowOf('products', 'id == 5');
  const path = `${tablePath('products')}/row`;

  expect(cut).toEqual({ description: stored.description.length, picture: stored.picture.length });
  expect(values.description).toBe(stored.description.slice(0, 1000));
  expect((await as(browsed.admin).get(path, { key })).data.values.description).toBe(stored.description);
  const download = await as(browsed.admin).request(`${path}/value?key=${key}&column=picture`);
  expect(Buffer.from(await download.arrayBuffer())).toEqual(stored.picture);
});

test.each([
  ['customers', 'SORT(note DESC, born_on ASC)', 132],
  ['customers', 'SORT(referrer.is_member ASC, @links.orders.customer_id.@count DESC)', 132],
  ['order_lines', 'SORT(quantity DESC) LIMIT(100) SORT(price ASC)', 100],
  ['customers', 'DISTINCT(note, is_member)', 6],
  ['visits', 'SORT(page ASC)', 120],
  ['repeats', 'SORT(odd DESC)', 20],
])('paging %s by %s neither repeats nor skips a row', async (table, query, total) => {
  const whole = await pageOf(table, { query, limit: 1000 });

  const pages = await allPages(table, { query, limit: Math.ceil(total / 9) });

  expect(pages.flatMap(({ rows }) => rows)).toEqual(whole.rows);
  expect(new Set(whole.rows.map(({ key }) => key)).size).toBe(total);
  expect(pages.at(-1)).toMatchObject({ total, isTotalExact: true });
  const { key } = whole.rows[3];
  expect(await as(browsed.admin).get(`${tablePath(table)}/row`, { key })).toMatchObject(
    success({ values: whole.items[3] }),
  );
});

test('a page that is read again has what has come, gone and changed within its range', async () => {
  const [first, second] = await allPages('log', { limit: 2 });
  await sourceSql(
    'insert into log values (15), (35), (45); delete from log where id = 30; update log set id = 40 where id = 40',
  );

  const again = await pageOf('log', { cursor: first.nextCursor, until: second.nextCursor });

  expect(again).toMatchObject({ items: [{ id: 35 }, { id: 40 }], total: 8, nextCursor: null });
  expect(again.rows[1].key).toBe(second.rows[1].key);
  expect(again.rows[1].version).not.toBe(second.rows[1].version);
  expect(await queryTable('log', { cursor: first.nextCursor, query: 'SORT(id DESC)' })).toMatchObject(
    refusal('invalid', 'cursor'),
  );
  expect(await queryTable('log', { cursor: 'nonsense' })).toMatchObject(refusal('invalid', 'cursor'));
});

test('rows are found by the values of a link, and by a search', async () => {
  const { values } = await rowOf('orders');

  expect((await pageOf('customers', { match: { id: values.customer_id } })).items).toMatchObject([
    { id: values.customer_id },
  ]);
  expect((await pageOf('products', { search: 'TRAVEL TEA' })).items).toMatchObject([{ name: 'Travel teapot' }]);
  expect(await queryTable('products', { match: { nope: 1 } })).toMatchObject(refusal('invalid', 'match'));
});

test('a large table comes with an estimate, and is counted on request', async () => {
  expect(await pageOf('many', { query: 'id > 7' })).toMatchObject({ isTotalExact: false });
  expect(await as(browsed.admin).post(`${tablePath('many')}/count`, { query: 'id > 7' })).toMatchObject(
    success({ total: 499_993 }),
  );
});

test('favourites are kept for each person and table, once, and can be removed', async () => {
  const [mine, path] = [as(browsed.admin), `${tablePath('tags')}/favourites`];
  const other = as(await addPerson({ roles: ['administrator'] }));
  const { data: kept } = await mine.post(path, { query: 'id > 1' });
  await mine.post(path, { query: 'id > 1' });

  expect(await mine.post(path, { query: 'id >' })).toMatchObject(refusal('invalid', 'query'));
  expect(await other.delete(`${path}/${kept.id}`)).toMatchObject(refusal('notFound'));
  expect((await mine.get(path)).data).toEqual([kept]);
  expect([(await other.get(path)).data, (await mine.get(`${tablePath('orders')}/favourites`)).data]).toEqual([[], []]);
  await mine.delete(`${path}/${kept.id}`);
  expect((await mine.get(path)).data).toEqual([]);
});
