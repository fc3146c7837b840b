import { addDepartment, addPerson, addRole, as, column, startForEachTest } from '../../support/api';

startForEachTest();

test('departments are listed in pages, searched by name, and given at once as a tree', async () => {
  const company = await addDepartment('Company');
  const sales = await addDepartment('Sales', company);
  const employee = as(await addPerson());

  expect((await employee.get('/departments', { page: 2, pageSize: 1 })).data).toMatchObject({
    items: [{ name: 'Sales' }],
    total: 2,
  });
  expect(column(await employee.get('/departments', { q: 'COMP' }), 'name')).toEqual(['Company']);
  expect((await employee.get('/departments/tree')).data).toMatchObject([
    { id: company.id, name: 'Company', parentId: null },
    { id: sales.id, name: 'Sales', parentId: company.id },
  ]);
});

test('own departments are the one that a person is in, those that they head, and all below', async () => {
  const company = await addDepartment('Company');
  const [sales, legal] = [await addDepartment('Sales', company), await addDepartment('Legal', company)];
  await addDepartment('North', sales);
  await addDepartment('Patents', legal);
  await addDepartment('Accounts', company);
  const roles = [await addRole({ 'departments.read': 'departments' })];
  const reader = as(await addPerson({ roles, department: sales, heads: legal }));

  const list = await reader.get('/departments');

  expect(column(list, 'name')).toEqual(['Sales', 'Legal', 'North', 'Patents']);
  expect(list.data).toEqual({ items: (await reader.get('/departments/tree')).data, total: 4 });
});

test('head counts are of active people, and show only where the reader may see them all', async () => {
  const company = await addDepartment('Company');
  const sales = await addDepartment('Sales', company);
  const north = await addDepartment('North', sales);
  await addDepartment('South', sales);
  const hr = await addPerson({ roles: ['hr'], department: company });
  const seller = await addPerson({ department: sales });
  await addPerson({ department: north });
  await addPerson({ department: north });
  await addPerson({ department: north, active: false });
  await addPerson();
  const countsFor = async (reader) =>
    (await as(reader).get('/departments/tree')).data.map((found) => `${found.headCount}/${found.totalHeadCount}`);

  expect(await countsFor(hr)).toEqual(['1/4', '1/3', '2/2', '0/0']);
  expect(await countsFor(seller)).toEqual(['null/null', '1/3', '2/2', '0/0']);
});

test('each department says what the reader may do to it', async () => {
  const company = await addDepartment('Company');
  const sales = await addDepartment('Sales', company);
  await addDepartment('North', sales);
  const manager = await addRole({
    'people.read': 'departments',
    'departments.read': 'all',
    'departments.write': 'departments',
    'departments.limit.write': 'departments',
  });
  const actionsOf = async (role) =>
    column(await as(await addPerson({ roles: [role], department: sales })).get('/departments'), 'can');

  expect(await actionsOf('employee')).toEqual([[], [], []]);
  expect(await actionsOf('finance')).toEqual(Array(3).fill(['setLimit']));
  expect(await actionsOf('hr')).toEqual(Array(3).fill(['addChild', 'edit', 'move', 'remove']));
  expect(await actionsOf(manager)).toEqual([
    [],
    ['addChild', 'edit'],
    ['addChild', 'edit', 'setLimit', 'move', 'remove'],
  ]);
});
