import { builtInRoles, type Grants, permissions } from '../../../contract/permissions';
import {
  addDepartment,
  addPerson,
  addRole,
  as,
  column,
  overlapping,
  refusal,
  roleId,
  startForEachTest,
  success,
  type TestPerson,
} from '../../support/api';

let admin: TestPerson;

startForEachTest();

beforeEach(async () => {
  admin = await addPerson({ roles: ['administrator'] });
});

const give = (person: TestPerson, role: { id: number }) =>
  as(admin).patch(`/people/${person.id}`, { version: 1, roleIds: [role.id] });

describe('the built-in roles', () => {
  test('are listed with their holders, and with who may assign them', async () => {
    const list = await as(await addPerson({ roles: ['hr'] })).get('/roles');

    expect(column(list, 'builtIn')).toEqual(builtInRoles);
    expect(column(list, 'holders')).toEqual([1, 1, 0, 0, 0]);
    expect(column(list, 'can')).toEqual([[], ['assign'], [], [], ['assign']]);
    expect(list.data.items[0].grants).toEqual({
      ...Object.fromEntries(permissions.map((key) => [key, 'all'])),
      'payments.request': 'own',
    });
  });

  test('can be copied, but neither changed nor deleted', async () => {
    for (const { id, name, grants } of (await as(admin).get('/roles')).data.items) {
      expect(await as(admin).post('/roles', { name: `${name} 2`, grants })).toMatchObject(success({ grants }));
      expect(await as(admin).patch(`/roles/${id}`, { version: 1, grants: {} })).toMatchObject(refusal('forbidden'));
      expect(await as(admin).delete(`/roles/${id}`)).toMatchObject(refusal('forbidden'));
    }
  });
});

describe('a role of our own', () => {
  test('applies from the next request on when it is given, changed and taken', async () => {
    const person = await addPerson();
    const { data: role } = await as(admin).post('/roles', { name: 'Auditor', grants: { 'audit.read': 'all' } });
    expect(await as(person).get('/audit')).toMatchObject(refusal('forbidden'));

    await give(person, role);
    expect(await as(person).get('/audit')).toMatchObject(success());

    await as(admin).patch(`/roles/${role.id}`, { version: 1, grants: { 'people.read': 'own' } });
    expect(await as(person).get('/audit')).toMatchObject(refusal('forbidden'));
    expect(column(await as(person).get('/people'), 'id')).toEqual([person.id]);

    await as(admin).patch(`/people/${person.id}`, { version: 2, roleIds: [] });
    expect(await as(person).get('/people')).toMatchObject(refusal('forbidden'));
  });

  test('adds to the others, with the widest scope of each permission', async () => {
    const roles = [
      await addRole({ 'people.read': 'all', 'people.grade.read': 'own' }),
      await addRole({ 'people.read': 'departments', 'people.grade.read': 'departments' }),
    ];

    const { data } = await as(await addPerson({ roles })).get('/me');

    expect(data.grants).toEqual({ 'people.read': 'all', 'people.grade.read': 'departments' });
  });

  test('needs a name of its own and grants that make sense', async () => {
    const create = (name: string, grants: object) => as(admin).post('/roles', { name, grants });

    expect(await create('hr', {})).toMatchObject(refusal('duplicate', 'name'));
    expect(await create('A', { 'people.fire': 'all' })).toMatchObject(refusal('invalid', 'grants.people.fire'));
    expect(await create('A', { 'people.read': 'some' })).toMatchObject(refusal('invalid', 'grants.people.read'));
    expect((await create('A', { 'audit.read': 'own' })).data.fields.grants).toContain('scope "own"');
    expect((await create('A', { 'people.grade.read': 'all' })).data.fields.grants).toContain('needs people.read');
  });

  test('is found by its name, and loses no edit', async () => {
    const { id } = await addRole({ 'audit.read': 'all' }, 'Auditor');

    const saved = await as(admin).patch(`/roles/${id}`, { version: 1, description: 'Reads the log' });
    const stale = await as(admin).patch(`/roles/${id}`, { version: 1, name: 'Inspector' });

    expect(saved.data).toMatchObject({ version: 2, name: 'Auditor', grants: { 'audit.read': 'all' } });
    expect(stale).toMatchObject({ outcome: 'stale', data: { current: saved.data } });
    expect((await as(admin).get('/roles', { q: 'AUDIT' })).data).toEqual({ items: [saved.data], total: 1 });
  });

  test('can be deleted once nobody has it', async () => {
    const role = await addRole({}, 'Auditor');
    const holder = await addPerson({ roles: [role], active: false });

    expect(column(await as(admin).get('/roles', { q: 'Auditor' }), 'can')).toEqual([['assign', 'edit']]);
    expect(await as(admin).delete(`/roles/${role.id}`)).toMatchObject(refusal('inUse'));

    await give(holder, { id: await roleId('employee') });
    expect(await as(admin).delete(`/roles/${role.id}`)).toMatchObject(success());
    expect(await as(admin).delete(`/roles/${role.id}`)).toMatchObject(refusal('notFound'));
  });

  test('is either given or deleted when both happen at once', async () => {
    const [kept, dropped, person] = [await addRole({}), await addRole({}), await addPerson()];

    const deleteFirst = await overlapping([
      () => as(admin).delete(`/roles/${dropped.id}`),
      () => give(person, dropped),
    ]);
    const giveFirst = await overlapping([() => give(person, kept), () => as(admin).delete(`/roles/${kept.id}`)]);

    expect(deleteFirst).toMatchObject([success(), refusal('invalid', 'roleIds')]);
    expect(giveFirst).toMatchObject([success(), refusal('inUse')]);
  });
});

describe('somebody who manages roles', () => {
  const held: Grants = { 'roles.manage': 'all', 'people.read': 'departments' };
  const tooMuch = refusal('exceedsOwnAccess', 'grants');
  let ownRole: { id: number };
  let manager: TestPerson;

  beforeEach(async () => {
    ownRole = await addRole(held);
    manager = await addPerson({ roles: [ownRole], department: await addDepartment('Sales') });
  });

  const regrant = ({ id }: { id: number }, grants: Grants) => as(manager).patch(`/roles/${id}`, { version: 1, grants });

  test('puts into a role no permission and no scope beyond their own', async () => {
    const create = (grants: Grants) => as(manager).post('/roles', { name: 'New', grants });

    expect(await create({ 'audit.read': 'all' })).toMatchObject(tooMuch);
    expect(await create({ 'people.read': 'all' })).toMatchObject(tooMuch);
    expect(await regrant(ownRole, { ...held, 'audit.read': 'all' })).toMatchObject(tooMuch);
    expect(await regrant(await addRole({}), { 'people.read': 'all' })).toMatchObject(tooMuch);
    expect(await create(held)).toMatchObject(success());
  });

  test('leaves alone a role that holds more', async () => {
    const greater = await addRole({ 'audit.read': 'all' }, 'Auditor');

    expect(column(await as(manager).get('/roles', { q: 'Auditor' }), 'can')).toEqual([[]]);
    expect(await regrant(greater, {})).toMatchObject(tooMuch);
    expect(await as(manager).delete(`/roles/${greater.id}`)).toMatchObject(tooMuch);
  });

  test("can't open another department through a role that somebody there has, or is just getting", async () => {
    const role = await addRole({});
    const lawyer = await addPerson({ department: await addDepartment('Legal') });
    const widen = () => regrant(role, { 'people.read': 'departments' });

    expect(await overlapping([() => give(lawyer, role), widen])).toMatchObject([success(), tooMuch]);
    expect(await widen()).toMatchObject(tooMuch);
  });
});
