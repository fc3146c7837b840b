import {
  addDepartment,
  addPerson,
  as,
  column,
  refusal,
  roleId,
  startForAllTests,
  success,
  type TestDepartment,
  type TestPerson,
} from '../../support/api';

let engineering: TestDepartment;
let sales: TestDepartment;
let hr: TestPerson;
let head: TestPerson;
let employee: TestPerson;
let accountant: TestPerson;
let seller: TestPerson;
let loner: TestPerson;

startForAllTests();

beforeAll(async () => {
  const company = await addDepartment('Company');
  engineering = await addDepartment('Engineering', company);
  const platform = await addDepartment('Platform', engineering);
  const databases = await addDepartment('Databases', platform);
  sales = await addDepartment('Sales', company);

  hr = await addPerson({ name: 'Hannah Reed', department: company, roles: ['hr'], grade: 7, hiredOn: '2019-05-01' });
  head = await addPerson({ name: '曾国强', department: engineering, roles: ['departmentHead'], grade: 10 });
  employee = await addPerson({
    name: '张伟',
    department: platform,
    mobile: '+8613811112222',
    staffNumber: 'E-00417',
    email: 'wei@zenith.example',
    grade: 0,
    hiredOn: '2024-02-29',
  });
  await addPerson({ name: '吕娜', department: databases, mobile: '+8613833334444', staffNumber: 'A-9', grade: 2 });
  await addPerson({ name: 'bo 100%_sure', department: databases, active: false });
  seller = await addPerson({ name: 'Zoë Müller', department: sales, mobile: '+447400123456', grade: 9 });
  accountant = await addPerson({ name: 'Frank Ng', department: sales, roles: ['finance'], grade: 4 });
  loner = await addPerson({ name: 'Otto Lone', mobile: null });
});

async function namesFor(reader: TestPerson, query = {}) {
  const reply = await as(reader).get('/people', query);
  expect(reply.data.total).toBe(reply.data.items?.length);
  return column(reply, 'name');
}

async function namesWith(field: string, reader: TestPerson) {
  const { data } = await as(reader).get('/people');
  return data.items.filter((person: object) => field in person).map(({ name }: TestPerson) => name);
}

describe('scope', () => {
  const inEngineering = ['bo 100%_sure', '吕娜', '曾国强', '张伟'];

  test('covers own departments and all below, in the list and its count', async () => {
    expect(await namesFor(head)).toEqual(inEngineering);
    expect(await namesFor(employee)).toEqual(['bo 100%_sure', '吕娜', '张伟']);
    expect(await namesFor(loner)).toEqual(['Otto Lone']);
    expect(await namesFor(accountant)).toHaveLength(8);
  });

  test("can't be left by a search, a filter or an address", async () => {
    expect(await namesFor(head, { q: 'zoe' })).toEqual([]);
    expect(await namesFor(head, { departmentId: sales.id })).toEqual([]);

    const outside = await as(head).get(`/people/${seller.id}`);
    const missing = await as(head).get('/people/999999');

    expect(outside).toMatchObject({ outcome: 'notFound', message: missing.message });
  });
});

describe('search', () => {
  test.each([
    ['张', ['张伟']],
    ['zhangwei', ['张伟']],
    ['Zhang Wei', ['张伟']],
    ['zw', ['张伟']],
    ['ＺＨＡＮＧ', ['张伟']],
    ['zeng', ['曾国强']],
    ['lvna', ['吕娜']],
    ['muller zoe', ['Zoë Müller']],
    ['e-00417', ['张伟']],
    ['wei@zenith', ['张伟']],
    ['@zenith.example', ['张伟']],
    ['zenith', []],
    ['1111 2222', ['张伟']],
    ['+86 138-1111-2222', ['张伟']],
    ['１３８３３３３４４４４', ['吕娜']],
    ['%', ['bo 100%_sure']],
    ['_', ['bo 100%_sure']],
    ["' or 1=1 --", []],
    ['\\', []],
  ])('%s finds %j', async (q, names) => {
    expect(await namesFor(hr, { q })).toEqual(names);
  });
});

test('filters narrow the list, alone and together', async () => {
  const employees = await roleId('employee');

  expect(await namesFor(hr, { departmentId: engineering.id })).toHaveLength(4);
  expect(await namesFor(hr, { status: 'deactivated' })).toEqual(['bo 100%_sure']);
  expect(await namesFor(hr, { roleId: await roleId('finance') })).toEqual(['Frank Ng']);
  expect(await namesFor(hr, { departmentId: engineering.id, roleId: employees, status: 'active' })).toEqual([
    '吕娜',
    '张伟',
  ]);
  expect(await namesFor(hr, { q: '', status: '', page: '' })).toHaveLength(8);
});

describe('order', () => {
  test('is by name, with Chinese names by their pinyin among the others', async () => {
    const names = ['bo 100%_sure', 'Frank Ng', 'Hannah Reed', '吕娜', 'Otto Lone', '曾国强', '张伟', 'Zoë Müller'];

    expect(await namesFor(hr)).toEqual(names);
    expect(await namesFor(hr, { order: 'desc' })).toEqual(names.toReversed());
  });

  test.each([
    ['grade', 'asc', [0, 2, 4, 7, 9, 10, null, null]],
    ['grade', 'desc', [10, 9, 7, 4, 2, 0, null, null]],
    ['hiredOn', 'desc', ['2024-02-29', '2019-05-01', null]],
    ['staffNumber', 'asc', ['A-9', 'E-00417', null]],
    ['mobile', 'asc', ['+447400123456', '+8613811112222', '+8613833334444']],
  ])('by %s %s puts empty values last', async (sort, order, values) => {
    expect(column(await as(hr).get('/people', { sort, order, pageSize: values.length }), sort)).toEqual(values);
  });

  test('is stable, so that pages neither repeat nor skip anybody', async () => {
    const pages = [];
    for (const page of [1, 2, 3, 4]) pages.push(await as(hr).get('/people', { sort: 'hiredOn', pageSize: 3, page }));

    expect(pages.map(({ data }) => [data.items.length, data.total])).toEqual([3, 3, 2, 0].map((size) => [size, 8]));
    expect(new Set(pages.flatMap((page) => column(page, 'id'))).size).toBe(8);
  });
});

describe.each(['grade', 'mobile'])('%s', (field) => {
  test('reaches only those who may see it', async () => {
    expect(await namesWith(field, hr)).toHaveLength(8);
    expect(await namesWith(field, head)).toHaveLength(4);
    expect(await namesWith(field, accountant)).toEqual(['Frank Ng']);
    expect(await namesWith(field, employee)).toEqual(['张伟']);
    expect((await as(accountant).get(`/people/${seller.id}`)).data).not.toHaveProperty(field);
  });

  test("can't be sorted on by others", async () => {
    expect(await as(head).get('/people', { sort: field })).toMatchObject(success());
    expect(await as(accountant).get('/people', { sort: field })).toMatchObject(refusal('forbidden', 'sort'));
    expect(await as(employee).get('/people', { sort: field })).toMatchObject(refusal('forbidden', 'sort'));
  });
});

test('a number is found only by those who may see it', async () => {
  expect(await namesFor(head, { q: '13833334444' })).toEqual(['吕娜']);
  expect(await namesFor(accountant, { q: '13833334444' })).toEqual([]);
  expect(await namesFor(employee, { q: '138' })).toEqual(['张伟']);
});

test('a person comes with what the reader may do to them', async () => {
  const can = async (reader: TestPerson, { id }: TestPerson) => (await as(reader).get(`/people/${id}`)).data.can;

  expect(await can(hr, employee)).toEqual([
    'edit',
    'editMobile',
    'editGrade',
    'editAvatar',
    'assignRoles',
    'deactivate',
  ]);
  expect(await can(hr, hr)).not.toContain('deactivate');
  expect(await can(head, employee)).toEqual([]);
});

test.each([
  ['page', 0],
  ['page', 'two'],
  ['page', 1e20],
  ['pageSize', 201],
  ['sort', 'searchText'],
  ['order', 'up'],
  ['status', 'gone'],
  ['departmentId', 2 ** 31],
  ['q', 'a\0b'],
  ['q', 'x'.repeat(101)],
])('a bad %s is refused by name', async (field, value) => {
  expect(await as(hr).get('/people', { [field]: value })).toMatchObject(refusal('invalid', field));
});
