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
  expect((await employee.get('/departments/tree')).data).toEqual([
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
