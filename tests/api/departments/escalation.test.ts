import type { Grants } from '../../../contract/permissions';
import {
  addDepartment,
  addPerson,
  addRole,
  as,
  type Client,
  refusal,
  startForEachTest,
  success,
  type TestDepartment,
} from '../../support/api';

let sales: TestDepartment;
let north: TestDepartment;
let legal: TestDepartment;

startForEachTest();

beforeEach(async () => {
  const company = await addDepartment('Company');
  sales = await addDepartment('Sales', company);
  north = await addDepartment('North', sales);
  legal = await addDepartment('Legal', company);
});

const managing: Grants = { 'people.read': 'all', 'departments.read': 'all', 'departments.write': 'departments' };

const addSeller = async (grants: Grants) => addPerson({ roles: [await addRole(grants)], department: sales });
const edit = (client: Client, { id }: TestDepartment, fields: object) =>
  client.patch(`/departments/${id}`, { version: 1, ...fields });
const removeNorth = (client: Client, { id }: TestDepartment) =>
  client.delete(`/departments/${north.id}?version=1&departments=1&moveTo=${id}`);

test('whoever manages their own departments arranges only what is below them', async () => {
  const manager = as(await addSeller(managing));
  const outside = refusal('forbidden', 'parentId');

  expect(await manager.post('/departments', { name: 'New' })).toMatchObject(outside);
  expect(await manager.post('/departments', { name: 'New', parentId: legal.id })).toMatchObject(outside);
  expect(await edit(manager, north, { parentId: legal.id })).toMatchObject(outside);
  expect(await edit(manager, sales, { parentId: null })).toMatchObject(outside);
  expect(await edit(manager, legal, { parentId: sales.id })).toMatchObject(refusal('forbidden'));
  expect(await manager.get(`/departments/${sales.id}/branch`)).toMatchObject(refusal('forbidden'));
  expect(await manager.delete(`/departments/${sales.id}?version=1&departments=2`)).toMatchObject(refusal('forbidden'));

  const { data: south } = await manager.post('/departments', { name: 'South', parentId: sales.id });
  expect(south.can).toEqual(['addChild', 'edit', 'move', 'remove']);
  expect(await edit(manager, north, { parentId: south.id })).toMatchObject(success());
});

test('a department out of sight answers as one that does not exist', async () => {
  const manager = as(await addSeller({ ...managing, 'departments.read': 'departments' }));

  expect(await edit(manager, legal, { name: 'Mine', version: 7 })).toMatchObject(refusal('notFound'));
  expect(await manager.get(`/departments/${legal.id}/branch`)).toMatchObject(refusal('notFound'));
});

test('HR arranges and finance sets limits, neither the other', async () => {
  const [hr, finance] = [as(await addPerson({ roles: ['hr'] })), as(await addPerson({ roles: ['finance'] }))];
  const noLimit = refusal('forbidden', 'approvalLimit');

  expect(await edit(hr, sales, { approvalLimit: '1' })).toMatchObject(noLimit);
  expect(await hr.post('/departments', { name: 'New', approvalLimit: '0' })).toMatchObject(noLimit);
  expect(await edit(finance, sales, { name: 'Trade' })).toMatchObject(refusal('forbidden', 'name'));
  expect(await edit(finance, sales, { parentId: null })).toMatchObject(refusal('forbidden', 'parentId'));
  expect(await edit(finance, sales, { name: 'Sales', approvalLimit: '0' })).toMatchObject(
    success({ approvalLimit: '0.00' }),
  );
});

test('whoever sets limits in their own departments cannot raise that of their own', async () => {
  const setter = as(await addSeller({ 'departments.read': 'all', 'departments.limit.write': 'departments' }));

  expect(await edit(setter, sales, { approvalLimit: '1000000' })).toMatchObject(refusal('forbidden'));
  expect(await edit(setter, north, { approvalLimit: '100' })).toMatchObject(success());
});

test('nobody widens their own scope, by a move or by naming themselves head', async () => {
  const arranger = await addSeller({ ...managing, 'departments.write': 'all', 'people.grade.read': 'departments' });
  const client = as(arranger);

  expect(await edit(client, legal, { parentId: north.id })).toMatchObject(refusal('exceedsOwnAccess', 'parentId'));
  expect(await edit(client, legal, { headId: arranger.id })).toMatchObject(refusal('exceedsOwnAccess', 'headId'));
  expect(await edit(client, north, { headId: arranger.id })).toMatchObject(success());
});

test('naming a head takes the access that the head gains', async () => {
  const arranger = as(await addSeller({ ...managing, 'departments.write': 'all' }));
  const gradeReader = await addSeller({ 'people.read': 'all', 'people.grade.read': 'departments' });
  const tooMuch = refusal('exceedsOwnAccess', 'headId');

  expect(await edit(arranger, legal, { headId: gradeReader.id })).toMatchObject(tooMuch);
  expect(await arranger.post('/departments', { name: 'New', headId: gradeReader.id })).toMatchObject(tooMuch);
  expect(await edit(arranger, legal, { headId: (await addPerson()).id })).toMatchObject(success());
});

test('a removal moves people only as the remover could move each of them', async () => {
  await addPerson({ department: north });
  const [arranger, manager] = [
    await addSeller(managing),
    await addSeller({ ...managing, 'people.write': 'departments' }),
  ];

  expect(await removeNorth(as(arranger), sales)).toMatchObject(refusal('forbidden', 'moveTo'));
  expect(await removeNorth(as(manager), legal)).toMatchObject(refusal('forbidden', 'moveTo'));
  await addPerson({
    department: north,
    roles: [await addRole({ 'people.read': 'all', 'people.grade.read': 'departments' })],
  });
  expect(await removeNorth(as(manager), sales)).toMatchObject(refusal('exceedsOwnAccess', 'moveTo'));
});
