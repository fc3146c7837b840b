import { requestLimits } from '../../../contract/limits';
import {
  addPerson,
  as,
  eventually,
  holdWrites,
  nobody,
  onCleanUp,
  refusal,
  startForEachTest,
  startServer,
  success,
} from '../../support/api';
import { freePort } from '../../support/free-port';

startForEachTest({ freshServer: true });

/** The server works on one request at a time, and that one is held. */
async function fillServer(waitSeconds: number) {
  const limits = [
    jest.replaceProperty(requestLimits, 'atOnce', 1),
    jest.replaceProperty(requestLimits, 'waitSeconds', waitSeconds),
  ];
  for (const limit of limits) onCleanUp(() => limit.restore());
  const hr = as(await addPerson({ roles: ['hr'] }));
  const hold = await holdWrites();
  const held = hr.post('/people', { name: 'Ada' });
  await hold.untilWaiting(1);
  return { hr, held, release: hold.release };
}

test('a full server refuses reloads first, then reads, keeps writes, and answers all that it let in', async () => {
  const metrics = `127.0.0.1:${await freePort()}`;
  await startServer({ env: { BACKDESK_METRICS: metrics } });
  const { hr, held, release } = await fillServer(60);
  const ask = (client: typeof hr) => Array.from({ length: 33 }, () => client.get('/notifications/unread'));

  // In each batch, only the one too many can be answered for now.
  const reloads = ask(hr.with({ priority: 'u=6' }));
  const refusedReload = await Promise.race(reloads);
  const reads = ask(hr);
  const refusedRead = await Promise.race(reads);
  const write = hr.post('/people', { name: 'Bo' });
  await eventually(async () =>
    expect(await (await fetch(`http://${metrics}/metrics`)).text()).toMatch(/^backdesk_requests_waiting 65$/m),
  );
  const health = await nobody.get('/health');
  release();

  expect([refusedReload, refusedRead, health]).toMatchObject([refusal('busy'), refusal('busy'), success()]);
  expect([refusedRead.status, refusedRead.headers.get('retry-after')]).toEqual([503, '5']);
  const replies = await Promise.all([held, write, ...reloads, ...reads]);
  expect(replies.filter(({ outcome }) => outcome !== 'ok')).toHaveLength(2);
  expect(await hr.get('/people')).toMatchObject(success({ total: 3 }));
});

test('a write that waits behind a stuck request for too long is refused, and is not made later', async () => {
  const { hr, held, release } = await fillServer(0.05);

  expect(await hr.post('/people', { name: 'Bo' })).toMatchObject(refusal('busy'));
  release();

  expect(await held).toMatchObject(success());
  expect(await hr.get('/people')).toMatchObject(success({ total: 2 }));
});
