import { requestLimits } from '../../../contract/limits';
import { addPerson, as, holdWrites, nobody, onCleanUp, refusal, startForEachTest, success } from '../../support/api';

startForEachTest({ freshServer: true });

test('a full server refuses reloads first, then reads, keeps writes, and answers all that it let in', async () => {
  // One at a time, so that a single held write makes the rest queue.
  const limit = jest.replaceProperty(requestLimits, 'atOnce', 1);
  onCleanUp(() => limit.restore());
  const hr = as(await addPerson({ roles: ['hr'] }));
  const hold = await holdWrites();
  const held = hr.post('/people', { name: 'Ada' });
  await hold.untilWaiting(1);
  const ask = (client: typeof hr, count: number) =>
    Array.from({ length: count }, () => client.get('/notifications/unread'));

  // In each batch, only the one too many can be answered for now.
  const reloads = ask(hr.with({ priority: 'u=6' }), 33);
  const refusedReload = await Promise.race(reloads);
  const reads = ask(hr, 33);
  const refusedRead = await Promise.race(reads);
  const write = hr.post('/people', { name: 'Bo' });
  const health = await nobody.get('/health');
  hold.release();

  expect([refusedReload, refusedRead, health]).toMatchObject([refusal('busy'), refusal('busy'), success()]);
  expect([refusedRead.status, refusedRead.headers.get('retry-after')]).toEqual([503, '5']);
  const replies = await Promise.all([held, write, ...reloads, ...reads]);
  expect(replies.filter(({ outcome }) => outcome !== 'ok')).toHaveLength(2);
  expect(await hr.get('/people')).toMatchObject(success({ total: 3 }));
});
