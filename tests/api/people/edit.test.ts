import {
  addDepartment,
  addPerson,
  as,
  column,
  letPass,
  overlapping,
  refusal,
  roleId,
  signIn,
  sortedOutcomes,
  startForEachTest,
  startServer,
  success,
  type TestPerson,
} from '../../support/api';

let hr: TestPerson;

startForEachTest();

beforeEach(async () => {
  hr = await addPerson({ roles: ['hr'] });
});

const headCount = async () => (await as(hr).get('/people')).data.total;
const read = async ({ id }: { id: number }) => (await as(hr).get(`/people/${id}`)).data;

describe('adding a person', () => {
  test('saves every field in its plain form, and lets them sign in as an employee', async () => {
    const department = await addDepartment('Sales');

    const { status, data } = await as(hr).post('/people', {
      name: ' 李娜 ',
      staffNumber: '00417',
      mobile: '139 0000 0001',
      email: 'na@example.com',
      title: '',
      grade: 0,
      hiredOn: '2024-02-29',
      departmentId: department.id,
    });

    expect(status).toBe(201);
    expect(data).toEqual({
      id: expect.any(Number),
      version: 1,
      name: '李娜',
      staffNumber: '00417',
      mobile: '+8613900000001',
      email: 'na@example.com',
      title: null,
      grade: 0,
      hiredOn: '2024-02-29',
      active: true,
      avatarId: null,
      department: { id: department.id, name: 'Sales' },
      roles: [{ id: await roleId('employee'), name: 'Employee', builtIn: 'employee' }],
      can: expect.arrayContaining(['edit']),
    });
    expect(await read(data)).toEqual(data);
    expect(column(await as(await signIn('13900000001')).get('/people'), 'name')).toEqual(['李娜']);
  });

  test('keeps any name as text', async () => {
    for (const name of ["Robert'); drop table people;--", '<b>=1+1</b>', '𠮷田 😀', 'ﷺ'.repeat(100), '\u0301']) {
      expect(await as(hr).post('/people', { name })).toMatchObject(success({ name }));
    }
  });

  test('refuses bad input beside its field, and saves nothing', async () => {
    const faults: [string, unknown[]][] = [
      ['name', [undefined, null, ' ', 7, 'x'.repeat(101), 'a\0b', 'a\nb', '\ud800']],
      ['mobile', ['12345', 13_900_000_001]],
      ['email', ['nobody', `${'x'.repeat(250)}@example.com`]],
      ['grade', [-1, 100, 1.5, '5']],
      ['hiredOn', ['2023-02-29', '0001-01-01', '2024-01-01T00:00:00Z']],
      ['departmentId', [0, 999_999, 2 ** 31]],
      ['roleIds', [[999_999], 'hr', Array(501).fill(1)]],
      ['active', [false]],
    ];

    for (const [field, values] of faults) {
      for (const value of values) {
        expect(await as(hr).post('/people', { name: 'Ada', [field]: value })).toMatchObject(refusal('invalid', field));
      }
    }
    expect(await headCount()).toBe(1);
  });

  test('refuses a number, staff number or email that somebody has, however it is spelled', async () => {
    await addPerson({ mobile: '+8613900000001', staffNumber: 'E-1', email: 'ada@example.com', active: false });
    const other = await addPerson();

    for (const [field, value] of Object.entries({
      mobile: '139-0000-0001',
      staffNumber: 'e-1',
      email: 'ADA@example.com',
    })) {
      const duplicate = refusal('duplicate', field);
      expect(await as(hr).post('/people', { name: 'Ada', [field]: value })).toMatchObject(duplicate);
      expect(await as(hr).patch(`/people/${other.id}`, { version: 1, [field]: value })).toMatchObject(duplicate);
    }
  });
});

describe('an idempotency key', () => {
  const add = (fields: object, author = hr) => as(author).with({ 'idempotency-key': 'k1' }).post('/people', fields);

  test('makes a repeat return the first reply, also while that is under way', async () => {
    const replies = await overlapping([() => add({ name: 'Ada' }), () => add({ name: 'Ada' })]);
    await startServer();
    replies.push(await add({ name: 'Ada' }));

    expect(replies).toMatchObject(Array(3).fill({ status: 201, data: replies[0]?.data }));
    expect(await headCount()).toBe(2);
  });

  test('refuses a repeat with other values', async () => {
    await add({ name: 'Ada' });

    expect(await add({ name: 'Bea' })).toMatchObject(refusal('alreadySaved'));
  });

  test('is not used up by a refusal', async () => {
    expect(await add({ name: 'Ada', mobile: hr.mobile })).toMatchObject(refusal('duplicate'));

    expect(await add({ name: 'Ada' })).toMatchObject(success());
  });

  test('belongs to one person, for one day', async () => {
    await add({ name: 'Ada' });

    expect(await add({ name: 'Bea' }, await addPerson({ roles: ['hr'] }))).toMatchObject(success({ name: 'Bea' }));
    await letPass('1 day');
    await startServer();
    expect(await add({ name: 'Cy' })).toMatchObject(success({ name: 'Cy' }));
  });
});

describe('editing', () => {
  test('changes the given fields alone, and what the person is found by', async () => {
    const person = await addPerson({
      name: '张伟',
      title: 'Engineer',
      grade: 3,
      email: 'a@example.com',
      staffNumber: 'E-7',
    });
    const before = await read(person);

    const { data } = await as(hr).patch(`/people/${person.id}`, { version: 1, name: '王强', email: null });

    expect(data).toEqual({ ...before, version: 2, name: '王强', email: null });
    expect(column(await as(hr).get('/people', { q: 'wangqiang e-7' }), 'id')).toEqual([person.id]);
    expect(column(await as(hr).get('/people', { q: 'zhangwei' }), 'id')).toEqual([]);
  });

  test('the grade in its cell and in the form changes the same record', async () => {
    const { id } = await addPerson();

    expect(await as(hr).put(`/people/${id}/grade`, { version: 1, grade: 5 })).toMatchObject(success({ grade: 5 }));
    expect(await as(hr).patch(`/people/${id}`, { version: 1, grade: 6 })).toMatchObject(refusal('stale'));
    expect(await as(hr).patch(`/people/${id}`, { version: 2, grade: 6 })).toMatchObject(success({ grade: 6 }));
    expect(await as(hr).put(`/people/${id}/grade`, { version: 2, grade: 7 })).toMatchObject(refusal('stale'));
    expect(await as(hr).put(`/people/${id}/grade`, { version: 3, grade: null })).toMatchObject(
      success({ grade: null }),
    );
  });

  test('at once lets the first win, and shows the second the current record', async () => {
    const person = await addPerson();
    const retitle = (title: string) => () => as(hr).patch(`/people/${person.id}`, { version: 1, title });

    const [first, second] = await overlapping([retitle('First'), retitle('Second')]);

    expect(second).toMatchObject({ outcome: 'stale', status: 409, data: { current: first?.data } });
    expect(await read(person)).toMatchObject({ version: 2, title: 'First' });
  });

  test("each other's number at once saves both", async () => {
    const colleague = await addPerson({ roles: ['hr'] });

    const replies = await overlapping([
      () => as(hr).patch(`/people/${colleague.id}`, { version: 1, mobile: '13900000001' }),
      () => as(colleague).patch(`/people/${hr.id}`, { version: 1, mobile: '13900000002' }),
    ]);

    expect(sortedOutcomes(replies)).toEqual(['ok', 'ok']);
  });

  test('needs a version and a person', async () => {
    expect(await as(hr).patch(`/people/${hr.id}`, { title: 'Lead' })).toMatchObject(refusal('invalid', 'version'));
    expect(await as(hr).patch('/people/999999', { version: 1 })).toMatchObject(refusal('notFound'));
    expect(await as(hr).patch('/people/me', { version: 1 })).toMatchObject(refusal('invalid', 'id'));
  });
});

describe('deactivating', () => {
  const deactivate = (...ids: number[]) => as(hr).post('/people/deactivate', { ids });

  test('takes several people, counts each once, and can be undone', async () => {
    const [ada, bea, gone] = [await addPerson(), await addPerson(), await addPerson({ active: false })];

    expect(await deactivate(ada.id, bea.id, ada.id, gone.id)).toMatchObject(success({ deactivated: 2 }));

    expect(await read(ada)).toMatchObject({ active: false, version: 2, can: expect.arrayContaining(['reactivate']) });
    expect(await as(hr).post(`/people/${ada.id}/reactivate`)).toMatchObject(success({ active: true, version: 3 }));
  });

  test('is all or none', async () => {
    const [ada, colleague] = [await addPerson(), await addPerson({ roles: ['hr'] })];

    expect(await deactivate(ada.id, 999_999)).toMatchObject(refusal('notFound'));
    const withOneself = await as(colleague).post('/people/deactivate', { ids: [ada.id, colleague.id] });

    expect(withOneself).toMatchObject(refusal('forbidden'));
    expect(await read(ada)).toMatchObject({ active: true, version: 1 });
  });

  test('takes from 1 to 500 people', async () => {
    expect(await deactivate()).toMatchObject(refusal('invalid', 'ids'));
    expect(await deactivate(...Array(501).fill(1))).toMatchObject(refusal('invalid', 'ids'));
  });
});
