import { departmentLimits } from '../../../contract/limits';
import { idempotencyHeader } from '../../../contract/route';
import {
  addDepartment,
  addPerson,
  as,
  type Client,
  listen,
  overlapping,
  refusal,
  sortedOutcomes,
  sql,
  startForEachTest,
  success,
} from '../../support/api';

let admin: Client;

startForEachTest();

beforeEach(async () => {
  admin = as(await addPerson({ roles: ['administrator'] }));
});

const edit = ({ id, version }, fields: object) => admin.patch(`/departments/${id}`, { version, ...fields });

test('a department is added with its head and an exact limit, once however often it is sent', async () => {
  const [company, head] = [await addDepartment('Company'), await addPerson({ name: '张伟' })];
  const fields = { name: ' Sales ', parentId: company.id, headId: head.id, approvalLimit: '999999999999999.9' };
  const send = () => admin.with({ [idempotencyHeader]: 'first-and-only' }).post('/departments', fields);

  const { data } = await send();

  expect(data).toMatchObject({
    name: 'Sales',
    parentId: company.id,
    head: { id: head.id, name: '张伟', active: true },
    approvalLimit: '999999999999999.90',
    totalHeadCount: 0,
  });
  expect(await send()).toMatchObject(success(data));
  expect((await admin.get('/departments')).data.total).toBe(2);
});

test('bad input is refused at its field', async () => {
  const leaver = await addPerson({ active: false });
  const faults = [
    ['name', ' '],
    ['name', 'x'.repeat(101)],
    ['parentId', 999_999],
    ['headId', 999_999],
    ['headId', leaver.id],
    ['approvalLimit', '-1'],
    ['approvalLimit', '1.005'],
    ['approvalLimit', 5],
  ] as const;
  const sales = await addDepartment('Sales');

  for (const [field, value] of faults) {
    expect(await admin.post('/departments', { name: 'New', [field]: value })).toMatchObject(refusal('invalid', field));
    expect(await edit(sales, { [field]: value })).toMatchObject(refusal('invalid', field));
  }
});

test('names differ among siblings, whatever their case, and may repeat elsewhere', async () => {
  const [sales, legal] = [await addDepartment('Sales'), await addDepartment('Legal')];
  await addDepartment('North', sales);
  const clash = refusal('duplicate', 'name');

  expect(await admin.post('/departments', { name: 'SALES' })).toMatchObject(clash);
  expect(await edit(legal, { name: 'sales' })).toMatchObject(clash);
  const { data: twin } = await admin.post('/departments', { name: 'north', parentId: legal.id });
  expect(await edit(twin, { parentId: sales.id })).toMatchObject(clash);
});

test('of two edits at once, the second gets the current record', async () => {
  const sales = await addDepartment('Sales');

  const replies = await overlapping([() => edit(sales, { name: 'Trade' }), () => edit(sales, { approvalLimit: '5' })]);

  expect(replies).toMatchObject([success(), { outcome: 'stale', data: { current: { name: 'Trade', version: 2 } } }]);
});

test('a head who has left stays on record, and other fields can still change', async () => {
  const sales = await addDepartment('Sales');
  const head = await addPerson({ heads: sales, active: false });

  expect(await edit(sales, { name: 'Trade', headId: head.id })).toMatchObject(success({ head: { active: false } }));
});

test('the number of departments is limited, even for two additions at once', async () => {
  await sql("insert into departments (name) select 'Unit ' || n from generate_series(2, $1) n", departmentLimits.count);

  const replies = await overlapping(['A', 'B'].map((name) => () => admin.post('/departments', { name })));

  expect(sortedOutcomes(replies)).toEqual(['limitReached', 'ok']);
  expect((await admin.get('/departments/tree')).data).toHaveLength(departmentLimits.count);
});

test('each change is audited with names; a refusal or an edit that changes nothing is not', async () => {
  const [company, head] = [await addDepartment('Company'), await addPerson({ name: 'Ada' })];
  const { data: added } = await admin.post('/departments', { name: 'Sales' });
  await edit(added, { name: 'Company' });
  expect(await edit(added, { name: 'Sales' })).toMatchObject(success({ version: 1 }));
  await edit(added, { parentId: company.id, headId: head.id, approvalLimit: '12.5' });

  const first = { name: 'Sales', parent: null, head: null, approvalLimit: null };
  expect((await admin.get('/audit', { order: 'asc' })).data.items).toMatchObject([
    { action: 'create', recordType: 'departments', recordName: 'Sales', before: null, after: first },
    { action: 'update', before: first, after: { parent: 'Company', head: 'Ada', approvalLimit: '12.50' } },
  ]);
});

test('only those whose access may have changed are told to load it again', async () => {
  const sales = await addDepartment('Sales');
  const [leaving, coming] = [await addPerson({ heads: sales }), await addPerson()];
  const streams = await Promise.all([leaving, coming, await addPerson()].map((person) => listen(as(person))));
  const heard = () => Promise.all(streams.map(async (stream) => (await stream.topics()).join()));

  const { data: limited } = await edit(sales, { approvalLimit: '5' });
  expect(await heard()).toEqual(['departments', 'departments', 'departments']);
  const { data: headed } = await edit(limited, { headId: coming.id });
  expect(await heard()).toEqual(['departments,me', 'departments,me', 'departments']);
  await edit(headed, { name: 'Trade' });
  expect(await heard()).toEqual(Array(3).fill('departments,me'));
});
