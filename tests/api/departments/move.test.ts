import { departmentLimits } from '../../../contract/limits';
import {
  addDepartment,
  addPerson,
  addRole,
  as,
  type Client,
  column,
  listen,
  overlapping,
  refusal,
  startForEachTest,
  startServer,
  success,
  type TestDepartment,
} from '../../support/api';

let admin: Client;

startForEachTest();

beforeEach(async () => {
  admin = as(await addPerson({ roles: ['administrator'] }));
});

const move = ({ id, version }: TestDepartment, parent: TestDepartment | null, client = admin) =>
  client.patch(`/departments/${id}`, { version, parentId: parent?.id ?? null });

/** From the top down. */
async function addChain(name: string, length: number) {
  const chain: TestDepartment[] = [];
  while (chain.length < length) chain.push(await addDepartment(name, chain.at(-1)));
  return chain;
}

test("a department can't move into itself or below itself, but can to the top", async () => {
  const [top, middle, bottom] = await addChain('Unit', 3);

  for (const parent of [top, middle, bottom])
    expect(await move(top, parent)).toMatchObject(refusal('invalid', 'parentId'));
  expect(await move(await addDepartment('Other', top), null)).toMatchObject(success({ parentId: null }));
});

test('moves that are each harmless make no cycle between them, even on two servers', async () => {
  const [a, b, c] = [await addDepartment('A'), await addDepartment('B'), await addDepartment('C')];
  const [first, second] = [admin.at(await startServer()), admin.at(await startServer())];

  const replies = await overlapping([() => move(a, b, first), () => move(b, c, second), () => move(c, a, first)]);

  expect(replies).toMatchObject([success(), success(), refusal('invalid', 'parentId')]);
  expect(column(await admin.get('/departments'), 'parentId')).toEqual([b.id, c.id, null]);
});

test('32 levels are allowed and 33 are not, by adding or by moving a branch', async () => {
  const chain = await addChain('Level', departmentLimits.depth - 1);
  const [branch] = await addChain('Branch', 2);
  const tooDeep = refusal('limitReached', 'parentId');

  const { data: deepest } = await admin.post('/departments', { name: 'Last', parentId: chain.at(-1).id });
  expect(await admin.post('/departments', { name: 'Beyond', parentId: deepest.id })).toMatchObject(tooDeep);
  expect(await move(branch, chain.at(-1))).toMatchObject(tooDeep);
  expect(await move(branch, chain.at(-2))).toMatchObject(success());
});

test("a move and an addition at once can't pass the depth between them", async () => {
  const chain = await addChain('Level', departmentLimits.depth - 1);
  const leaf = await addDepartment('Leaf');

  const replies = await overlapping([
    () => move(leaf, chain.at(-1)),
    () => admin.post('/departments', { name: 'Beyond', parentId: leaf.id }),
  ]);

  expect(replies).toMatchObject([success(), refusal('limitReached', 'parentId')]);
});

test('scopes, counts and events follow a move at once', async () => {
  const [sales, legal, it] = [await addDepartment('Sales'), await addDepartment('Legal'), await addDepartment('IT')];
  const north = await addDepartment('North', sales);
  const seller = await addPerson({ department: await addDepartment('Oslo', north) });
  const roles = [await addRole({ 'people.read': 'departments', 'departments.read': 'departments' })];
  const heads: Client[] = [];
  for (const department of [sales, legal, it]) heads.push(as(await addPerson({ roles, heads: department })));
  const streams = await Promise.all(heads.map(listen));
  const whoHears = (topic: string) => Promise.all(streams.map(async ({ topics }) => (await topics()).includes(topic)));
  const whoSees = () => Promise.all(heads.map(async (head) => (await head.get(`/people/${seller.id}`)).status === 200));
  expect(await whoSees()).toEqual([true, false, false]);

  await move(north, legal);

  expect(await whoSees()).toEqual([false, true, false]);
  expect(column(await heads[0].get('/departments'), 'totalHeadCount')).toEqual([0]);
  expect(column(await heads[1].get('/departments'), 'totalHeadCount')).toEqual([1, 1, 1]);
  expect(await whoHears('departments')).toEqual([true, true, false]);
  await admin.patch(`/people/${seller.id}`, { version: 1, title: 'Seller' });
  expect(await whoHears('people')).toEqual([false, true, false]);
});
