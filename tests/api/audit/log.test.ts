import {
  addDepartment,
  addPerson,
  addRole,
  as,
  column,
  onCleanUp,
  refusal,
  roleId,
  signIn,
  sql,
  startForEachTest,
  success,
  type TestPerson,
} from '../../support/api';

let admin: TestPerson;

startForEachTest();

beforeEach(async () => {
  admin = await addPerson({ name: 'Alice', roles: ['administrator'] });
});

const readLog = (query = {}) => as(admin).get('/audit', query);

test('an entry says who changed what and when, with names and ids', async () => {
  const person = await addPerson({ name: '张伟', grade: 3 });
  const { id: departmentId } = await addDepartment('Sales');
  const before = { name: '张伟', grade: 3, department: null, roles: ['employee'], mobile: person.mobile };
  const ids = { departmentId, roleIds: [await roleId('hr')] };

  await as(admin).patch(`/people/${person.id}`, { version: 1, grade: 4, ...ids });
  await as(admin).patch(`/people/${admin.id}`, { version: 1, name: 'Alicia' });

  expect((await readLog()).data.items[1]).toMatchObject({
    at: expect.stringMatching(/^\d{4}-.*Z$/),
    author: { id: admin.id, name: 'Alice' },
    action: 'update',
    recordType: 'people',
    recordId: String(person.id),
    recordName: '张伟',
    before: { ...before, departmentId: null, roleIds: [await roleId('employee')] },
    after: { ...before, ...ids, grade: 4, department: 'Sales', roles: ['hr'] },
  });
});

test('every kind of change is logged, and no refusal', async () => {
  const { data: person } = await as(admin).post('/people', { name: 'Ada', mobile: '13900000001' });
  await as(admin).post('/people', { name: 'Twin', mobile: '13900000001' });
  await as(admin).put(`/people/${person.id}/grade`, { version: 1, grade: 2 });
  await as(await signIn(person.mobile)).post('/logout');
  await as(admin).post('/people/deactivate', { ids: [person.id] });
  await as(admin).post(`/people/${person.id}/reactivate`);
  const { data: role } = await as(admin).post('/roles', { name: 'Auditor', grants: {} });
  await as(admin).patch(`/roles/${role.id}`, { version: 1, grants: { 'audit.read': 'all' } });
  await as(admin).delete(`/roles/${role.id}`);
  await as(admin).patch('/settings', { version: 1, currency: 'EUR' });

  expect((await readLog({ order: 'asc' })).data.items).toMatchObject([
    { recordType: 'people', action: 'create', before: null, after: { name: 'Ada' } },
    { recordType: 'people', action: 'update', before: { grade: null }, after: { grade: 2 } },
    { recordType: 'sessions', action: 'signIn', author: { name: 'Ada' }, after: { address: '127.0.0.1' } },
    { recordType: 'sessions', action: 'signOut', author: { name: 'Ada' } },
    { recordType: 'people', action: 'deactivate', before: { active: true }, after: { active: false } },
    { recordType: 'people', action: 'reactivate', after: { active: true } },
    { recordType: 'roles', action: 'create', recordName: 'Auditor' },
    { recordType: 'roles', action: 'update', after: { grants: { 'audit.read': 'all' } } },
    { recordType: 'roles', action: 'delete', before: { name: 'Auditor' }, after: null },
    { recordType: 'settings', action: 'update', before: { currency: 'CNY' }, after: { currency: 'EUR' } },
  ]);
});

test("a change that can't be logged is not made", async () => {
  await sql('alter table audit_log add constraint out_of_order check (false)');
  onCleanUp(() => sql('alter table audit_log drop constraint out_of_order'));

  expect(await as(admin).post('/people', { name: 'Ada' })).toMatchObject(refusal('internal'));

  expect(await as(admin).get('/people')).toMatchObject(success({ total: 1 }));
});

test('the log only grows, even for whoever has the database', async () => {
  for (const statement of ["update audit_log set author_name = 'Eve'", 'delete from audit_log', 'truncate audit_log']) {
    await expect(sql(statement)).rejects.toThrow('The audit log only grows');
  }
});

test('it is filtered by author, record and name, newest first', async () => {
  const hr = await addPerson({ name: 'Hannah', roles: ['hr'] });
  const { data: ada } = await as(hr).post('/people', { name: 'Ada' });
  await as(admin).post('/people', { name: 'Bea' });
  await as(admin).post('/roles', { name: 'Auditor', grants: {} });
  const names = async (query: object) => column(await readLog(query), 'recordName');

  expect(await names({ authorId: admin.id })).toEqual(['Auditor', 'Bea']);
  expect(await names({ recordType: 'people' })).toEqual(['Bea', 'Ada']);
  expect(await names({ recordType: 'people', recordId: ada.id })).toEqual(['Ada']);
  expect(await names({ q: 'hannah' })).toEqual(['Ada']);
  expect(await names({ q: 'BEA' })).toEqual(['Bea']);
  expect(await readLog({ page: 2, pageSize: 2 })).toMatchObject(success({ items: [{ recordName: 'Ada' }], total: 3 }));
  expect(await readLog({ from: '2026-02-30' })).toMatchObject(refusal('invalid', 'from'));
});

test("its days are the company's, also when the clocks change", async () => {
  await sql(
    `insert into audit_log (at, action, record_type, record_id, record_name)
     select at::timestamptz, 'create', 'people', '1', at from unnest($1::text[]) at`,
    ['2021-03-13 16:00Z', '2021-03-14 07:59Z', '2021-03-14 08:00Z', '2021-03-15 06:59Z', '2021-03-15 07:00Z'],
  );
  const onTheDay = async () => column(await readLog({ from: '2021-03-14', to: '2021-03-14' }), 'recordName');

  expect(await onTheDay()).toEqual(['2021-03-14 08:00Z', '2021-03-14 07:59Z', '2021-03-13 16:00Z']);
  await as(admin).patch('/settings', { version: 1, timeZone: 'America/Los_Angeles' });
  expect(await onTheDay()).toEqual(['2021-03-15 06:59Z', '2021-03-14 08:00Z']);
});

test('it shows grades and numbers only to those who may see them all', async () => {
  const person = await addPerson({ grade: 3 });
  await as(admin).patch(`/people/${person.id}`, { version: 1, grade: 4, mobile: '13900000001' });
  const auditor = await addPerson({ roles: ['departmentHead', await addRole({ 'audit.read': 'all' })] });

  const { data } = await as(auditor).get('/audit');

  expect(data.items).toMatchObject([{ before: { name: person.name }, after: { name: person.name } }]);
  expect(JSON.stringify(data)).not.toMatch(/grade|mobile|13900000001/);
});
