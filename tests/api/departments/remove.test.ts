import {
  addDepartment,
  addPerson,
  as,
  type Client,
  column,
  listen,
  onCleanUp,
  overlapping,
  refusal,
  sql,
  startForEachTest,
  success,
  type TestDepartment,
} from '../../support/api';

let admin: Client;
let sales: TestDepartment;
let north: TestDepartment;
let legal: TestDepartment;

startForEachTest();

beforeEach(async () => {
  admin = as(await addPerson({ roles: ['administrator'] }));
  sales = await addDepartment('Sales');
  north = await addDepartment('North', sales);
  legal = await addDepartment('Legal');
});

const removeSales = (query = {}) =>
  admin.delete(`/departments/${sales.id}?${new URLSearchParams({ version: '1', departments: '2', ...query })}`);
const names = async () => column(await admin.get('/departments'), 'name');
const readPerson = async ({ id }) => (await admin.get(`/people/${id}`)).data;

test('a branch without people goes as it is', async () => {
  expect(await removeSales()).toMatchObject(success({ departments: 2, people: 0 }));
  expect(await names()).toEqual(['Legal']);
  expect(await removeSales()).toMatchObject(refusal('notFound'));
});

test('its people, deactivated ones too, are counted, moved, audited and announced', async () => {
  const movers = [await addPerson({ department: sales }), await addPerson({ department: north, active: false })];
  const lawyer = await listen(as(await addPerson({ department: legal })));
  const counted = success({ departments: 2, people: 2 });

  expect(await admin.get(`/departments/${sales.id}/branch`)).toMatchObject(counted);
  expect(await removeSales({ moveTo: legal.id })).toMatchObject(counted);

  for (const mover of movers)
    expect(await readPerson(mover)).toMatchObject({ version: 2, department: { id: legal.id } });
  expect(await lawyer.topics()).toEqual(['departments', 'me', 'people']);
  const log = (await admin.get('/audit', { order: 'asc' })).data.items;
  expect(log.filter(({ recordType }) => recordType === 'departments')).toMatchObject([
    { action: 'delete', before: { name: 'Sales', parent: null }, after: null },
    { action: 'delete', before: { name: 'North', parent: 'Sales' }, after: null },
  ]);
  expect(
    log
      .filter(({ recordType }) => recordType === 'people')
      .map(({ before, after }) => `${before.department} to ${after.department}`)
      .sort(),
  ).toEqual(['North to Legal', 'Sales to Legal']);
});

test('people need a department that exists and stays', async () => {
  await addPerson({ department: north });

  expect(await removeSales()).toMatchObject(refusal('inUse', 'moveTo'));
  expect(await removeSales({ moveTo: north.id })).toMatchObject(refusal('inUse', 'moveTo'));
  expect(await removeSales({ moveTo: 999_999 })).toMatchObject(refusal('invalid', 'moveTo'));
  expect(await names()).toEqual(['Sales', 'North', 'Legal']);
});

test('nothing goes that the caller has not counted', async () => {
  const replies = await overlapping([
    () => admin.post('/departments', { name: 'Oslo', parentId: north.id }),
    removeSales,
  ]);

  expect(replies).toMatchObject([success(), refusal('stale')]);
  expect(await removeSales({ departments: 3, version: 2 })).toMatchObject(refusal('stale'));
  expect(await names()).toHaveLength(4);
});

test('if the last step fails, nobody has moved and nothing is logged', async () => {
  const seller = await addPerson({ department: north });
  await sql(
    `create table obstacle (department_id integer references departments); insert into obstacle values (${north.id})`,
  );
  onCleanUp(() => sql('drop table obstacle'));

  expect(await removeSales({ moveTo: legal.id })).toMatchObject(refusal('internal'));

  expect(await readPerson(seller)).toMatchObject({ version: 1, department: { id: north.id } });
  expect(await names()).toHaveLength(3);
  expect((await admin.get('/audit')).data.total).toBe(0);
});

describe('during a removal', () => {
  const place =
    ({ id }, { id: departmentId }) =>
    () =>
      admin.patch(`/people/${id}`, { version: 1, departmentId });
  const remove = () => removeSales({ moveTo: legal.id });

  test('somebody who joins just before moves with the rest', async () => {
    const joiner = await addPerson();

    expect(await overlapping([place(joiner, north), remove])).toMatchObject([success(), success({ people: 1 })]);
    expect((await readPerson(joiner)).department.id).toBe(legal.id);
  });

  test('somebody who joins just after is refused', async () => {
    const replies = await overlapping([remove, place(await addPerson(), north)]);

    expect(replies).toMatchObject([success(), refusal('invalid', 'departmentId')]);
  });

  test('somebody who moves within the branch causes no deadlock', async () => {
    const seller = await addPerson({ department: sales });

    expect(await overlapping([place(seller, north), remove], 'people')).toMatchObject([success(), success()]);
  });
});
