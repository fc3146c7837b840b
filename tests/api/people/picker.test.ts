import {
  addDepartment,
  addPerson,
  as,
  column,
  refusal,
  sql,
  startForEachTest,
  type TestPerson,
} from '../../support/api';

let admin: TestPerson;

startForEachTest();

beforeEach(async () => {
  admin = await addPerson({ name: 'Admin', roles: ['administrator'] });
});

test('a cursor passes each namesake once, while people come and go before it', async () => {
  const expected = [];
  for (let count = 0; count < 9; count++) expected.push((await addPerson({ name: '张伟' })).id);

  const seen = [];
  let cursor = '';
  do {
    const reply = await as(admin).get('/people', { q: '张', status: 'active', pageSize: 2, cursor });
    seen.push(...column(reply, 'id'));
    cursor = reply.data.nextCursor;
    if (seen.length % 4 === 0) await addPerson({ name: '张安' });
    else await sql('update people set active = false where id = any($1)', seen);
  } while (cursor);

  expect(seen).toEqual(expected);
});

test('a full last page has no cursor, nor has another order', async () => {
  await addPerson();
  expect((await as(admin).get('/people', { pageSize: 2 })).data.nextCursor).toBeNull();
  expect((await as(admin).get('/people', { pageSize: 1, order: 'desc' })).data.nextCursor).toBeNull();
});

test('a cursor that is damaged, or used in another order, is refused', async () => {
  await addPerson();
  const { nextCursor } = (await as(admin).get('/people', { pageSize: 1 })).data;
  const encoded = [['a\0', 1], ['a', 2 ** 40], {}].map((value) =>
    Buffer.from(JSON.stringify(value)).toString('base64url'),
  );

  for (const cursor of ['nonsense', ...encoded]) {
    expect(await as(admin).get('/people', { cursor })).toMatchObject(refusal('invalid', 'cursor'));
  }
  expect(await as(admin).get('/people', { cursor: nextCursor, sort: 'hiredOn' })).toMatchObject(
    refusal('invalid', 'cursor'),
  );
});

test('ids find people within the scope, deactivated or not', async () => {
  const department = await addDepartment('Sales');
  const [reader, gone] = [await addPerson({ department }), await addPerson({ department, active: false })];

  expect(column(await as(reader).get('/people', { ids: `${gone.id},${admin.id},999999` }), 'id')).toEqual([gone.id]);
  for (const ids of ['0', '1,x', Array(201).fill(1).join()]) {
    expect(await as(reader).get('/people', { ids })).toMatchObject(refusal('invalid'));
  }
});
