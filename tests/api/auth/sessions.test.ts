import { decodeJwt, UnsecuredJWT } from 'jose';
import { signToken } from '../../../server/features/auth/token';
import {
  addDepartment,
  addPerson,
  addSession,
  as,
  backdesk,
  column,
  letPass,
  nobody,
  refusal,
  signIn,
  sql,
  startForEachTest,
  startServer,
  success,
  type TestPerson,
} from '../../support/api';
import { createDatabase } from '../../support/api/databases';
import { listenOn } from '../../support/api/server';

let person: TestPerson;

startForEachTest({ freshServer: true });

beforeEach(async () => {
  person = await addPerson();
});

test('/me says who is signed in, what they hold and where they work', async () => {
  const department = await addDepartment('Accounts');
  const accountant = await addPerson({ name: '王芳', title: 'Accountant', department, roles: ['finance'] });

  expect((await as(accountant).get('/me')).data).toEqual({
    id: accountant.id,
    name: '王芳',
    sessionId: accountant.sessionId,
    mobile: accountant.mobile,
    title: 'Accountant',
    department: { id: department.id, name: 'Accounts' },
    roles: [{ id: expect.any(Number), name: 'Finance', builtIn: 'finance' }],
    avatarId: null,
    headsDepartment: false,
    isApprover: false,
    grants: expect.objectContaining({ 'people.read': 'all', 'people.mobile.read': 'own', 'budgets.lock': 'all' }),
    company: expect.objectContaining({ version: 1, name: 'Backdesk', timeZone: 'Asia/Shanghai', currency: 'CNY' }),
  });
});

describe('the cookie', () => {
  const overHttps = nobody.with({ 'x-forwarded-proto': 'https' });

  test('is HttpOnly and SameSite, and is all that a browser needs', async () => {
    const { token, cookie } = await signIn(person.mobile);

    const [value = '', ...flags] = cookie.split('; ');
    expect(value).toBe(`backdesk_session=${token}`);
    expect(flags.sort()).toEqual(['HttpOnly', `Max-Age=${14 * 24 * 3600}`, 'Path=/', 'SameSite=Strict']);
    expect(await nobody.with({ cookie: value }).get('/me')).toMatchObject(success({ id: person.id }));
  });

  test('is Secure when a trusted proxy reports https', async () => {
    expect((await signIn(person.mobile, overHttps)).cookie).not.toContain('; Secure');

    await startServer({ env: { BACKDESK_TRUSTED_PROXIES: '127.0.0.1' } });
    await letPass('1 minute');

    expect((await signIn(person.mobile, overHttps)).cookie).toContain('; Secure');
  });
});

describe('a token', () => {
  test("counts only with this installation's signature", async () => {
    const forgeries = [
      await signToken(Buffer.alloc(32), person.sessionId),
      new UnsecuredJWT(decodeJwt(person.token)).encode(),
      person.sessionId,
      'a.b.c',
    ];

    for (const token of forgeries) expect(await as({ token }).get('/me')).toMatchObject(refusal('signInRequired'));
  });

  test('is signed with a key that no other installation has', async () => {
    const elsewhere = await createDatabase({ migrated: true });
    const other = await listenOn(elsewhere.url);
    const { rows } = await other.pool.query('select token_key, code_key from installation');
    await other.stop();
    await elsewhere.drop();

    const keys = [...rows, ...(await sql('select token_key, code_key from installation'))].flatMap(Object.values);

    expect(new Set(keys).size).toBe(4);
    expect(keys.map((key) => Buffer.from(key, 'base64').length)).toEqual([32, 32, 32, 32]);
  });

  test('outlives a restart, but not 14 days', async () => {
    const session = await signIn(person.mobile);
    await backdesk.server.stop();
    await startServer();

    await letPass('13 days');
    expect(await as(session).get('/me')).toMatchObject(success());
    await letPass('1 day');
    expect(await as(session).get('/me')).toMatchObject(refusal('signInRequired'));
  });
});

describe('a session ends at once', () => {
  test('on signing out, which leaves other devices signed in', async () => {
    const phone = await addSession(person);

    const { headers } = await as(person).post('/logout');

    expect(headers.get('set-cookie')).toMatch(/^backdesk_session=; Max-Age=0/);
    expect(await as(person).get('/me')).toMatchObject(refusal('signInRequired'));
    expect(await as(phone).get('/me')).toMatchObject(success());
  });

  test('on deactivation, and reactivation does not bring it back', async () => {
    const hr = await addPerson({ roles: ['hr'] });

    await as(hr).post('/people/deactivate', { ids: [person.id] });
    expect(await as(person).get('/me')).toMatchObject(refusal('signInRequired'));

    await as(hr).post(`/people/${person.id}/reactivate`);
    expect(await as(person).get('/me')).toMatchObject(refusal('signInRequired'));
    expect(await as(await signIn(person.mobile)).get('/sessions')).toMatchObject(success({ total: 1 }));
  });

  test('when the number changes, but not on other edits', async () => {
    const hr = await addPerson({ roles: ['hr'] });

    await as(hr).patch(`/people/${person.id}`, { version: 1, title: 'Lead', mobile: person.mobile });
    expect(await as(person).get('/me')).toMatchObject(success({ title: 'Lead' }));

    await as(hr).patch(`/people/${person.id}`, { version: 2, mobile: '13900000000' });
    expect(await as(person).get('/me')).toMatchObject(refusal('signInRequired'));
  });
});

describe('my sessions', () => {
  test('are listed with their device and last use, newest first', async () => {
    await addPerson();
    await signIn(person.mobile, nobody.with({ 'user-agent': 'Phone/1.0' }));
    await letPass('1 hour');

    const [phone, current, ...others] = (await as(person).get('/sessions')).data.items;

    expect(phone).toMatchObject({ userAgent: 'Phone/1.0', address: '127.0.0.1', current: false });
    expect(current).toMatchObject({ id: person.sessionId, current: true });
    expect(Date.parse(current.lastSeenAt)).toBeGreaterThan(Date.parse(phone.lastSeenAt));
    expect(others).toEqual([]);
  });

  test('can be ended by me alone', async () => {
    const admin = await addPerson({ roles: ['administrator'] });
    const phone = await addSession(person);

    expect(await as(admin).delete(`/sessions/${phone.sessionId}`)).toMatchObject(refusal('notFound'));
    expect(await as(person).delete('/sessions/1')).toMatchObject(refusal('invalid', 'id'));
    expect(await as(person).delete(`/sessions/${phone.sessionId}`)).toMatchObject(success());

    expect(await as(phone).get('/me')).toMatchObject(refusal('signInRequired'));
    expect(column(await as(person).get('/sessions'), 'id')).toEqual([person.sessionId]);
  });
});
