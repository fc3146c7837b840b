import { once } from 'node:events';
import { get } from 'node:http';
import { requestLimits } from '../../../contract/limits';
import {
  addDepartment,
  addPerson,
  addRole,
  addSession,
  as,
  backdesk,
  eventually,
  holdWrites,
  letPass,
  listen,
  onCleanUp,
  readReply,
  refusal,
  roleId,
  sql,
  startForEachTest,
  startServer,
  type TestPerson,
} from '../../support/api';

let admin: TestPerson;

startForEachTest({ freshServer: true });

beforeEach(async () => {
  admin = await addPerson({ roles: ['administrator'] });
});

const edit = ({ id }: TestPerson, fields: object) => as(admin).patch(`/people/${id}`, { version: 1, ...fields });
const listeners = "from pg_stat_activity where datname = current_database() and query like 'listen %'";

test('the stream asks proxies not to hold it back', async () => {
  const { headers } = await listen(as(admin));

  expect(Object.fromEntries(headers)).toMatchObject({
    'content-type': 'text/event-stream',
    'cache-control': expect.stringContaining('no-transform'),
    'x-accel-buffering': 'no',
  });
});

describe('a change is announced', () => {
  test('on every server, to those who may see the record before or after', async () => {
    const [sales, legal, it] = [await addDepartment('Sales'), await addDepartment('Legal'), await addDepartment('IT')];
    const mover = await addPerson({ department: sales });
    const streams = [await listen(as(admin)), await listen(as(mover))];
    for (const department of [sales, legal, it]) streams.push(await listen(as(await addPerson({ department }))));
    await startServer();

    await edit(mover, { departmentId: legal.id });

    const heard = [];
    for (const stream of streams) heard.push(await stream.topics());
    expect(heard).toEqual([['audit', 'people'], ['me', 'people'], ['people'], ['people'], []]);
  });

  test('only once it is committed', async () => {
    const [first, second] = [await addPerson(), await addPerson({ roles: ['hr'] })];
    const events = await listen(as(admin));

    // The first is deactivated and announced before the second is refused.
    const rolledBack = await as(second).post('/people/deactivate', { ids: [first.id, second.id] });
    expect(rolledBack).toMatchObject(refusal('forbidden'));
    const hold = await holdWrites();
    const pending = edit(first, { title: 'Lead' });
    await hold.untilWaiting(1);
    expect(await events.topics()).toEqual([]);

    hold.release();
    await pending;
    expect(await events.topics()).toEqual(['audit', 'people']);
  });

  test('to everybody when it is to the settings, and to its owner alone when it is to a session', async () => {
    const employee = await addPerson();
    const events = await listen(as(employee));

    await as(admin).patch('/settings', { version: 1, name: 'Acme' });
    expect(await events.topics()).toEqual(['me', 'settings']);

    await as(admin).post('/logout');
    expect(await events.topics()).toEqual([]);

    await as(await addSession(employee)).post('/logout');
    expect(await events.topics()).toEqual(['me', 'sessions']);
  });

  test('also to the lists that show a part of the record', async () => {
    const [role, person] = [await addRole({}), await addPerson()];
    const assigning = await addRole({ 'people.read': 'departments', 'roles.assign': 'departments' });
    const events = await listen(as(await addPerson({ roles: [assigning] })));

    await edit(person, { roleIds: [role.id] });
    expect(await events.topics()).toContain('roles');

    await as(admin).patch(`/roles/${role.id}`, { version: 1, name: 'Renamed' });
    expect(await events.topics()).toContain('people');
  });
});

test('an open stream follows access as it is given and taken', async () => {
  const role = await addRole({ 'audit.read': 'all' });
  const person = await addPerson();
  const events = await listen(as(person));
  const hearsOfNewcomer = async () => {
    await as(admin).post('/people', { name: 'Newcomer' });
    return events.topics();
  };
  expect(await hearsOfNewcomer()).toEqual([]);

  await edit(person, { roleIds: [role.id, await roleId('finance')] });
  expect(await events.topics()).toContain('me');
  expect(await hearsOfNewcomer()).toEqual(['audit', 'people']);

  await as(admin).patch(`/roles/${role.id}`, { version: 1, grants: {} });
  expect(await events.topics()).toContain('me');
  expect(await hearsOfNewcomer()).toEqual(['people']);
});

describe('the stream ends', () => {
  test('with its session, after telling the page', async () => {
    const [leaver, dismissed] = [await addPerson(), await addPerson()];
    const streams = [await listen(as(leaver)), await listen(as(dismissed))];

    await as(leaver).post('/logout');
    await as(admin).post('/people/deactivate', { ids: [dismissed.id] });

    for (const stream of streams) expect(await stream.lastTopics()).toContain('me');
  });

  test('at the next heartbeat after its session has expired', async () => {
    jest.useFakeTimers({ doNotFake: ['nextTick', 'setImmediate', 'queueMicrotask', 'setTimeout', 'clearTimeout'] });
    onCleanUp(jest.useRealTimers);
    const events = await listen(as(admin));

    await letPass('14 days');
    jest.advanceTimersByTime(25_000);

    expect(await events.lastTopics()).toEqual(['me']);
  });

  test('when the server loses its LISTEN connection, and a new stream works', async () => {
    const streams = [await listen(as(admin)), await listen(as(admin))];

    expect(await sql(`select pg_terminate_backend(pid) ${listeners}`)).toHaveLength(1);

    for (const stream of streams) expect(await stream.lastTopics()).toEqual([]);
    const reopened = await listen(as(admin));
    await edit(await addPerson(), { title: 'Lead' });
    expect(await reopened.topics()).toEqual(['audit', 'people']);
  });

  test('when the server stops, even if it was only just being opened', async () => {
    const open = await listen(as(admin));
    // Noting the use of an idle session is a write, which holds the second request up.
    await sql("update sessions set last_seen_at = now() - interval '1 hour'");
    const hold = await holdWrites('sessions');
    const opening = as(admin).request('/events');
    await hold.untilWaiting(1);

    const stopped = backdesk.server.stop();
    expect(await open.lastTopics()).toEqual([]);
    hold.release();

    expect(await readReply(await opening)).toMatchObject(refusal('unavailable'));
    await stopped;
  });
});

test('a person can hold only so many streams, and hanging up on one makes room', async () => {
  const open = (by = admin) => as(by).request('/events');
  // After hanging up, `fetch` would connect again and keep the server from stopping.
  const request = get(`${backdesk.origin}/api/v1/events`, { headers: { authorization: `Bearer ${admin.token}` } });
  const [first] = await once(request, 'response');
  const others = await Promise.all(Array.from({ length: requestLimits.eventStreams - 1 }, () => open()));

  expect(await readReply(await open())).toMatchObject(refusal('tooManyRequests'));
  expect(await open(await addPerson())).toHaveProperty('status', 200);

  first.destroy();
  await eventually(async () => expect(await open()).toHaveProperty('status', 200));
  expect(others.filter(({ ok }) => !ok)).toEqual([]);
});

test('a HEAD request, which no client would ever hang up, opens no stream', async () => {
  await as(admin).request('/events', { method: 'HEAD' });

  expect(await sql(`select ${listeners}`)).toEqual([]);
});
