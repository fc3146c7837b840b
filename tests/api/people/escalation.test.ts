import type { Grants } from '../../../contract/permissions';
import {
  addDepartment,
  addPerson,
  addRole,
  as,
  column,
  overlapping,
  refusal,
  roleId,
  sortedOutcomes,
  startForEachTest,
  success,
  type TestDepartment,
  type TestPerson,
} from '../../support/api';

let admin: TestPerson;
let hr: TestPerson;

startForEachTest();

beforeEach(async () => {
  admin = await addPerson({ roles: ['administrator'] });
  hr = await addPerson({ roles: ['hr'] });
});

const edit = (author: TestPerson, { id }: TestPerson, fields: object) =>
  as(author).patch(`/people/${id}`, { version: 1, ...fields });

describe('HR', () => {
  test('gives the roles that hold no more than HR does', async () => {
    const roleIds = [await roleId('hr'), await roleId('employee')];
    const beyondHr = refusal('exceedsOwnAccess', 'roleIds');

    expect(await edit(hr, await addPerson(), { roleIds })).toMatchObject(success());
    expect(await edit(hr, await addPerson(), { roleIds: [await roleId('finance')] })).toMatchObject(beyondHr);
    expect(await edit(hr, await addPerson(), { roleIds: [await roleId('departmentHead')] })).toMatchObject(beyondHr);
  });

  test('neither makes nor unmakes an administrator', async () => {
    const roleIds = [await roleId('administrator')];
    const tooMuch = refusal('exceedsOwnAccess', 'roleIds');

    expect(await as(hr).post('/people', { name: 'Ada', roleIds })).toMatchObject(tooMuch);
    expect(await edit(hr, hr, { roleIds })).toMatchObject(tooMuch);
    expect(await edit(hr, admin, { roleIds: [] })).toMatchObject(tooMuch);
  });

  test("can't change an administrator's number, but can save their form", async () => {
    const tooMuch = refusal('exceedsOwnAccess', 'mobile');

    expect(await edit(hr, admin, { mobile: '13900000001' })).toMatchObject(tooMuch);
    expect(await edit(hr, admin, { mobile: null })).toMatchObject(tooMuch);

    const form = { title: 'CIO', mobile: admin.mobile, roleIds: [await roleId('administrator')] };
    const { data } = await edit(hr, admin, form);
    expect(data).toMatchObject({ title: 'CIO', can: expect.not.arrayContaining(['editMobile']) });
  });

  test("can't take over or bring back a former administrator", async () => {
    const former = await addPerson({ roles: ['administrator'], active: false });

    expect(await edit(hr, former, { mobile: '13900000001' })).toMatchObject(refusal('exceedsOwnAccess', 'mobile'));
    expect(await as(hr).post(`/people/${former.id}/reactivate`)).toMatchObject(refusal('forbidden'));
  });
});

describe('somebody who manages the people of one department', () => {
  const managing: Grants = { 'people.read': 'all', 'people.write': 'departments', 'departments.read': 'all' };
  let sales: TestDepartment;
  let north: TestDepartment;
  let legal: TestDepartment;

  beforeEach(async () => {
    sales = await addDepartment('Sales');
    north = await addDepartment('North', sales);
    legal = await addDepartment('Legal');
  });

  async function addManager(more: Grants = {}) {
    return addPerson({ department: sales, roles: ['employee', await addRole({ ...managing, ...more })] });
  }

  test('adds, edits and moves people within it alone', async () => {
    const manager = await addManager();
    const [seller, lawyer] = [await addPerson({ department: sales }), await addPerson({ department: legal })];
    const outside = refusal('forbidden', 'departmentId');

    expect(await as(manager).post('/people', { name: 'Ada', departmentId: north.id })).toMatchObject(success());
    expect(await as(manager).post('/people', { name: 'Ada', departmentId: legal.id })).toMatchObject(outside);
    expect(await as(manager).post('/people', { name: 'Ada' })).toMatchObject(outside);
    expect(await edit(manager, lawyer, { departmentId: sales.id })).toMatchObject(refusal('forbidden'));
    expect(await as(manager).post('/people/deactivate', { ids: [lawyer.id] })).toMatchObject(refusal('forbidden'));
    expect(await edit(manager, manager, { departmentId: legal.id })).toMatchObject(outside);
    expect(await edit(manager, seller, { departmentId: north.id })).toMatchObject(success());
  });

  test('sets no grade and no role without those permissions', async () => {
    const manager = await addManager();
    const seller = await addPerson({ department: sales });
    const newcomer = { name: 'Ada', departmentId: sales.id };

    for (const [field, value] of Object.entries({ grade: 5, roleIds: [await roleId('finance')] })) {
      const forbidden = refusal('forbidden', field);
      expect(await as(manager).post('/people', { ...newcomer, [field]: value })).toMatchObject(forbidden);
      expect(await edit(manager, seller, { [field]: value })).toMatchObject(forbidden);
    }
  });

  test('learns no hidden field from a right guess, a conflict or a save', async () => {
    const manager = await addManager();
    const seller = await addPerson({ department: sales, grade: 5 });

    expect(await edit(manager, seller, { grade: 5 })).toMatchObject(refusal('forbidden', 'grade'));
    expect(await edit(manager, seller, { mobile: seller.mobile })).toMatchObject(refusal('exceedsOwnAccess', 'mobile'));
    const saved = await edit(manager, seller, { title: 'Lead' });
    const conflict = await edit(manager, seller, { title: 'Lead' });

    expect(conflict.data.current).toEqual(saved.data);
    expect(Object.keys(saved.data)).toEqual(expect.not.arrayContaining(['grade']));
    expect(Object.keys(saved.data)).toEqual(expect.not.arrayContaining(['mobile']));
    expect(await as(hr).get(`/people/${seller.id}`)).toMatchObject(success({ grade: 5, mobile: seller.mobile }));
  });

  test('gives no access to, and takes over nobody with access to, another department', async () => {
    const manager = await addManager({
      'roles.assign': 'departments',
      'people.mobile.read': 'departments',
      'people.grade.read': 'departments',
      // Both are heads, and so approve.
      'payments.read': 'departments',
      'payments.fallback': 'departments',
    });
    const lead = await addRole({ 'people.read': 'departments', 'people.grade.read': 'departments' });
    const roleIds = [await roleId('employee'), lead.id];
    const headOfNorth = await addPerson({ department: sales, heads: north });
    const headOfLegal = await addPerson({ department: sales, heads: legal });

    expect(await edit(manager, headOfNorth, { roleIds, mobile: '13900000001' })).toMatchObject(success());
    expect(await edit(manager, headOfLegal, { roleIds })).toMatchObject(refusal('exceedsOwnAccess', 'roleIds'));

    await edit(admin, headOfLegal, { roleIds });
    const takeover = await edit(manager, headOfLegal, { version: 2, mobile: '13900000002' });
    expect(takeover).toMatchObject(refusal('exceedsOwnAccess', 'mobile'));
  });

  test("can't move to another department to see its grades", async () => {
    const manager = await addManager({ 'people.write': 'all', 'people.grade.read': 'departments' });

    const move = await edit(manager, manager, { departmentId: legal.id });

    expect(move).toMatchObject(refusal('exceedsOwnAccess', 'departmentId'));
  });
});

describe('the last administrator', () => {
  test("can't lose the role, their number or their access", async () => {
    await addPerson({ roles: ['administrator'], active: false });
    await addPerson({ roles: ['administrator'], mobile: null });
    const last = refusal('lastAdministrator');

    expect(await edit(admin, admin, { roleIds: [await roleId('hr')] })).toMatchObject(last);
    expect(await edit(admin, admin, { mobile: null })).toMatchObject(last);
    expect(await as(hr).post('/people/deactivate', { ids: [admin.id] })).toMatchObject(last);
    expect(await as(admin).get('/audit')).toMatchObject(success({ total: 0 }));
  });

  test('may step down once there is another', async () => {
    await edit(admin, hr, { roleIds: [await roleId('administrator')] });

    expect(await edit(admin, admin, { roleIds: [] })).toMatchObject(success({ roles: [] }));
  });

  test("can't go together with the last but one", async () => {
    const second = await addPerson({ roles: ['administrator'] });

    const reply = await as(hr).post('/people/deactivate', { ids: [admin.id, second.id] });

    expect(reply).toMatchObject(refusal('lastAdministrator'));
    expect(await as(admin).get('/me')).toMatchObject(success());
  });

  test('remains when two remove each other at once', async () => {
    const second = await addPerson({ roles: ['administrator'] });

    const replies = await overlapping([
      () => edit(admin, second, { roleIds: [] }),
      () => as(second).post('/people/deactivate', { ids: [admin.id] }),
    ]);

    expect(sortedOutcomes(replies)).toEqual(['lastAdministrator', 'ok']);
    const administrators = await as(hr).get('/people', { roleId: await roleId('administrator'), status: 'active' });
    expect(column(administrators, 'id')).toEqual([admin.id]);
  });
});
