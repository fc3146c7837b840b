import { addPerson, as, column, startForEachTest, type TestPerson } from '../../support/api';
import { createProject } from './company';

let admin: TestPerson;
let member: TestPerson;

startForEachTest();

beforeEach(async () => {
  [admin, member] = [await addPerson({ roles: ['administrator'] }), await addPerson()];
  await createProject(admin, { name: '区块链', code: 'custom_a1', endsOn: '2026-01-01', memberIds: [member.id] });
  await createProject(admin, { name: 'Pilot 100%', code: 'custom_B2', status: 'planned', ownerId: member.id });
  const { id } = await createProject(admin, { name: 'Atlas', code: 'custom_c3', endsOn: '2027-01-01' });
  await as(admin).post(`/projects/${id}/archive`);
});

const names = async (query: Record<string, string | number>) => column(await as(admin).get('/projects', query), 'name');

test('searches names, pinyin and codes, and reads no first character as a surname', async () => {
  for (const q of ['区块', 'qukuai', 'QKL', 'CUSTOM_A1']) expect(await names({ q })).toEqual(['区块链']);
  expect(await names({ q: '%' })).toEqual(['Pilot 100%']);
});

test('filters by status, archive and person', async () => {
  expect(await names({ status: 'planned' })).toEqual(['Pilot 100%']);
  expect(await names({ archived: 'true' })).toEqual(['Atlas']);
  expect(await names({ archived: 'false' })).toEqual(['Pilot 100%', '区块链']);
  expect(await names({ personId: member.id })).toEqual(['Pilot 100%', '区块链']);
});

test('sorts names by pinyin, codes regardless of case, and empty dates last', async () => {
  expect(await names({})).toEqual(['Atlas', 'Pilot 100%', '区块链']);
  expect(await names({ sort: 'code' })).toEqual(['区块链', 'Pilot 100%', 'Atlas']);
  expect(await names({ sort: 'endsOn', order: 'desc' })).toEqual(['Atlas', '区块链', 'Pilot 100%']);
});

test('a cursor goes on after its row, though that row has left the list and others have come', async () => {
  const query = { archived: 'false', pageSize: 1 };
  const { items, nextCursor } = (await as(admin).get('/projects', query)).data;
  await as(admin).post(`/projects/${items[0].id}/archive`);
  for (const name of ['Beacon', 'Cedar']) await createProject(admin, { name });

  const { data } = await as(admin).get('/projects', { ...query, cursor: nextCursor });
  expect(data).toMatchObject({ items: [{ name: '区块链' }], total: 3, nextCursor: null });
});
