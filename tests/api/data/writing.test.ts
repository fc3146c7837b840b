import { fillShop } from '../../../mock/shop/database';
import { addPerson, addRole, as, eventually, refusal, sql, startForAllTests, success } from '../../support/api';
import { browsed, browseForAllTests, rowOf, sourceSql, tablePath } from '../../support/api/data';

startForAllTests();
browseForAllTests(fillShop);

const rowPath = (table: string) => `${tablePath(table)}/row`;
const create = (table: string, values: object) => as(browsed.admin).post(rowPath(table), { values });
const edit = (table: string, { key, version }: { key: string; version: string }, values: object) =>
  as(browsed.admin).patch(rowPath(table), { key, version, values });
const remove = (table: string, { key, version }: { key: string; version: string }) =>
  as(browsed.admin).delete(`${rowPath(table)}?key=${key}&version=${version}`);
const lastAudit = async (reader = browsed.admin) => (await as(reader).get('/audit')).data.items[0];

test('a value of every type is written back as it was read', async () => {
  for (const query of ['id == 1', 'id == 2', 'id == 3']) {
    const { id: _id, ...values } = (await rowOf('Every Type', query)).values;

    expect(await create('Every Type', values)).toMatchObject(success({ values }));
  }
  expect(await create('Every Type', {})).toMatchObject(success({ values: { id: 7, text: null } }));
});

test('an edit writes only its columns, and is audited for those who may browse', async () => {
  await sourceSql(`
    create function refuse() returns trigger language plpgsql as $$ begin raise exception 'sku was written'; end $$;
    create trigger sku_untouched before update of sku on products for each row execute function refuse()`);
  const row = await rowOf('products', 'id == 1');

  expect(await edit('products', row, { price: '9.90' })).toMatchObject(success({ values: { price: '9.90' } }));

  const entry = await lastAudit();
  expect(entry).toMatchObject({
    action: 'update',
    recordName: 'shop / products / 1',
    author: { id: browsed.admin.id },
  });
  expect([entry.before, entry.after]).toEqual([{ price: '12.50' }, { price: '9.90' }]);
  expect((await lastAudit(await addPerson({ roles: [await addRole({ 'audit.read': 'all' })] }))).after).toEqual({});
  await sourceSql('drop trigger sku_untouched on products');
});

test('a change and its audit entry are made together or not at all', async () => {
  const [row, entry] = [await rowOf('tags', 'id == 2'), await lastAudit()];
  // A trigger can put its check off again, until after the entry is written.
  await sourceSql(`
    create function put_off() returns trigger language plpgsql as $$ begin set constraints all deferred; return new; end $$;
    create function object() returns trigger language plpgsql as $$ begin raise exception 'too late'; end $$;
    create trigger first before update on tags for each row execute function put_off();
    create constraint trigger last after update on tags deferrable for each row execute function object()`);
  expect((await edit('tags', row, { name: 'late' })).message).toContain('too late');
  await sourceSql('drop function put_off, object cascade');

  await sql('alter table audit_log add constraint is_full check (false) not valid');
  expect(await edit('tags', row, { name: 'unaudited' })).toMatchObject({ status: 500 });
  await sql('alter table audit_log drop constraint is_full');

  expect([await rowOf('tags', 'id == 2'), await lastAudit()]).toEqual([row, entry]);
});

test('a create that is sent twice with one idempotency key makes one row', async () => {
  const send = () =>
    as(browsed.admin)
      .with({ 'idempotency-key': 'once' })
      .post(rowPath('customers'), { values: { name: 'Twice' } });

  const [first, second] = await Promise.all([send(), send()]);

  expect(second).toMatchObject(success(first.data));
  expect(await sourceSql("select from customers where name = 'Twice'")).toHaveLength(1);
});

test('a row that another client has changed, or is changing, is a conflict', async () => {
  const row = await rowOf('tags', 'id == 1');
  const other = await browsed.database.pool.connect();
  await other.query("begin; update tags set name = 'theirs' where id = 1");
  const waiting = edit('tags', row, { name: 'mine' });
  await eventually(async () => expect(await sourceSql('select from pg_locks where not granted')).not.toEqual([]));
  await other.query('commit');
  other.release();

  const conflict = { outcome: 'stale', data: { current: { values: { name: 'theirs' } } } };
  expect(await waiting).toMatchObject(conflict);
  expect(await remove('tags', row)).toMatchObject(conflict);
});

test.each([
  ['products', { name: null }, 'invalid', 'name'],
  ['products', { sku: 'SKU-1000' }, 'duplicate', 'sku'],
  ['products', { name: 'Fine', sku: 'much too long for it' }, 'invalid', 'sku'],
  ['products', { price: '-1' }, 'invalid', 'price'],
  ['products', { name: 'Fine', price: 'cheap' }, 'invalid', 'price'],
  ['products', { category_id: 99 }, 'invalid', 'category_id'],
  ['products', { ratings: [1, 'x'] }, 'invalid', 'ratings'],
  ['products', { details: '{' }, 'invalid', 'details'],
  ['products', { name: 'a\u0000' }, 'invalid', 'name'],
  ['products', { id: 99 }, 'invalid', 'id'],
  ['products', { colour: 'red' }, 'invalid', 'colour'],
  ['Every Type', { text: 'Fine', domain: 'nobody' }, 'invalid', 'domain'],
  ['Every Type', { enum: 'lost' }, 'invalid', 'enum'],
] as const)('in %s, %j is refused at its column', async (table, values, outcome, field) => {
  const row = await rowOf(table, 'id == 2');

  const reply = await edit(table, row, values);

  expect([reply.outcome, Object.keys(reply.data.fields)]).toEqual([outcome, [field]]);
  expect(await rowOf(table, 'id == 2')).toEqual(row);
});

test('a delete names what it takes along, and then does just that', async () => {
  const row = await rowOf('customers', 'id == 9007199254740997');
  const count = async (from: string) => Number((await sourceSql(`select count(*) from ${from}`))[0].count);
  const sizes = () => Promise.all(['orders', 'order_lines', 'visits where customer_id is not null'].map(count));
  const before = await sizes();

  const { data } = await as(browsed.admin).get(`${rowPath('customers')}/consequences`, { key: row.key });
  expect(await remove('customers', row)).toMatchObject(success());

  const [orders, lines, visits] = (await sizes()).map((size, index) => before[index] - size);
  const effects = Object.fromEntries(
    data.effects.map(({ link, rows }) => [`${link.onDelete} ${link.from.table}`, rows]),
  );
  expect(effects).toEqual({
    'delete orders': orders,
    'delete order_lines': lines,
    'clear visits': visits,
    'clear customers': 1,
  });
  expect(await lastAudit()).toMatchObject({ action: 'delete', before: row.values });
  expect(await remove('customers', row)).toMatchObject(refusal('notFound'));
});

test('a row that others need is not deleted, and the refusal names them', async () => {
  expect(await remove('categories', await rowOf('categories', 'id == 3'))).toMatchObject({
    outcome: 'inUse',
    message: expect.stringContaining('products'),
  });
});

test('a composite key can be changed, and a table without a key is read-only', async () => {
  const row = await rowOf('order_lines');

  const { data } = await edit('order_lines', row, { position: 9 });

  expect(data).toMatchObject({ values: { position: 9 }, key: expect.not.stringMatching(`^${row.key}$`) });
  expect(await edit('visits', await rowOf('visits'), { page: '/' })).toMatchObject(refusal('forbidden'));
});
