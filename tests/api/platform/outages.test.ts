import { once } from 'node:events';
import { connect } from 'node:net';
import {
  addPerson,
  as,
  backdesk,
  eventually,
  holdWrites,
  nobody,
  onCleanUp,
  refusal,
  sql,
  startForEachTest,
  success,
} from '../../support/api';
import { administer } from '../../support/api/databases';
import { relayTo } from '../../support/api/relay';
import { listenOn } from '../../support/api/server';

startForEachTest({ freshServer: true });

/** From here on, the server's deadline for stopping comes only when the test says so. */
function freezeTimeouts() {
  jest.useFakeTimers({ doNotFake: ['nextTick', 'setImmediate', 'queueMicrotask', 'clearInterval', 'Date'] });
  onCleanUp(jest.useRealTimers);
}

test('while the database is away the server says so, and afterwards it carries on', async () => {
  const person = await addPerson();
  const name = new URL(backdesk.url).pathname.slice(1);
  await administer(
    `alter database ${name} allow_connections false`,
    `select pg_terminate_backend(pid, 30000) from pg_stat_activity where datname = '${name}'`,
  );
  const letBackIn = () => administer(`alter database ${name} allow_connections true`);
  onCleanUp(letBackIn);

  for (const path of ['/health', '/me', '/health'])
    expect(await as(person).get(path)).toMatchObject(refusal('unavailable'));

  await letBackIn();
  expect(await as(person).get('/health')).toMatchObject(success({ status: 'ok' }));
});

test('while the database is silent, requests that wait get a 503, later ones get it unasked, and then all recovers', async () => {
  const person = await addPerson();
  const relay = await relayTo(backdesk.url);
  const server = await listenOn(relay.url);
  onCleanUp(server.stop);
  const client = as(person).at(server);
  expect(await client.get('/me')).toMatchObject(success());

  relay.freeze();
  expect(await client.get('/me')).toMatchObject(refusal('unavailable'));
  const linesBefore = relay.connections();
  const later = await Promise.all(Array.from({ length: 10 }, () => client.get('/me')));
  expect(later).toMatchObject(later.map(() => refusal('unavailable')));
  expect(relay.connections() - linesBefore).toBeLessThan(later.length);

  relay.thaw();
  await eventually(async () => expect(await client.get('/me')).toMatchObject(success()));
});

test('a request that finds no free connection in time hears that the server is busy', async () => {
  const hr = await addPerson({ roles: ['hr'] });
  const { options } = backdesk.server.pool;
  const hold = await holdWrites();
  const pending = Array.from({ length: options.max }, () => as(hr).post('/people', { name: 'Ada' }));
  await hold.untilWaiting(pending.length);

  const patience = jest.replaceProperty(options, 'connectionTimeoutMillis', 1);
  const turnedAway = await as(hr).get('/me');
  patience.restore();
  hold.release();

  expect(turnedAway).toMatchObject({ ...refusal('busy'), status: 503 });
  expect(turnedAway.headers.get('retry-after')).toBe('5');
  expect(await Promise.all(pending)).toMatchObject(pending.map(() => success()));
});

test('a write whose connection breaks is not made', async () => {
  const hr = await addPerson({ roles: ['hr'] });
  const hold = await holdWrites();
  const pending = as(hr).post('/people', { name: 'Ada' });
  await hold.untilWaiting(1);

  await sql(`
    select pg_terminate_backend(pid) from pg_stat_activity
    where datname = current_database() and wait_event_type = 'Lock'`);
  hold.release();

  expect(await pending).toMatchObject(refusal('unavailable'));
  expect(await as(hr).get('/people')).toMatchObject(success({ total: 1 }));
});

test('a connection that breaks as a transaction begins gives up its place in the pool', async () => {
  const { pool } = backdesk.server;
  pool.once('acquire', (client) => client.connection.stream.destroy());

  expect(await nobody.post('/send/smscode', { mobile: '13900000000' })).toMatchObject(refusal('unavailable'));

  expect(pool.idleCount).toBe(pool.totalCount);
});

test('a server that is told to stop gives the requests under way a minute, and then lets their connections go', async () => {
  const hr = await addPerson({ roles: ['hr'] });
  const hold = await holdWrites();
  const pending = as(hr).post('/people', { name: 'Ada' });
  await hold.untilWaiting(1);
  freezeTimeouts();

  const stopped = backdesk.server.stop();
  await eventually(() => expect(nobody.request('/health')).rejects.toThrow());
  jest.advanceTimersByTime(59_000);
  hold.release();

  expect(await pending).toMatchObject(success({ name: 'Ada' }));
  await stopped;
});

test('it gives a connection that stays silent ten seconds', async () => {
  const silent = connect(Number(new URL(backdesk.server.origin).port), '127.0.0.1');
  const hungUp = once(silent.resume(), 'close');
  await once(silent, 'connect');
  await nobody.get('/health');
  freezeTimeouts();

  const stopped = backdesk.server.stop();
  await eventually(() => expect(nobody.request('/health')).rejects.toThrow());
  jest.advanceTimersByTime(10_000);

  await expect(hungUp).resolves.toEqual([false]);
  await stopped;
});
