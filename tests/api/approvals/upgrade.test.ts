import { openBackup, restore } from '../../../server/platform/backup';
import {
  addSession,
  as,
  backdesk,
  column,
  emptyDatabaseForEachTest,
  sql,
  startServer,
  success,
} from '../../support/api';
import * as hours from '../../support/api/hours';
import { act, dataOf, walk } from '../../support/api/payments';
import { backupOf } from '../../support/releases/kept';

emptyDatabaseForEachTest();

beforeEach(async () => {
  await restore(backdesk.database, await openBackup(backupOf('0.1.0')));
  await startServer();
});

async function named(name: string) {
  const [person] = await sql('select *, sign_in_epoch as "signInEpoch" from people where name = $1', name);
  return { ...person, ...(await addSession(person)) };
}

async function request(purpose: string) {
  const [{ id }] = await sql('select id from payments where purpose = $1', purpose);
  return dataOf(await as(await named('Admin')).get(`/payments/${id}`));
}

test('requests that were waiting at the upgrade go on from where they were', async () => {
  const remaining = {
    'After one approval': ['Director', 'Chief'],
    'After two approvals': ['Chief'],
    'With the fallback': ['Admin'],
    'Approved by a delegate': ['Director'],
    'In a second round': ['Colleague', 'Director'],
    'Approved by a former head': ['Director'],
  };

  for (const [purpose, names] of Object.entries(remaining)) {
    let payment = await request(purpose);
    for (const name of names) {
      expect(payment.status).toBe('approval');
      expect(column(await as(await named(name)).get('/inbox', { pageSize: 200 }), 'link')).toContain(
        `/payments/${payment.id}`,
      );
      payment = await walk(payment, [await named(name), 'approve']);
    }
    expect([purpose, payment.status]).toEqual([purpose, 'approved']);
  }
});

test('the stored chains are those that the engine would plan, so a change elsewhere re-routes none', async () => {
  const admin = as(await named('Admin'));
  const { id } = dataOf(await admin.post('/departments', { name: 'Elsewhere' }));
  const before = await sql('select * from approval_steps order by id');

  dataOf(await admin.patch(`/departments/${id}`, { version: 1, approvalLimit: '5' }));

  expect(before.filter(({ state }) => state === 'current').length).toBeGreaterThan(20);
  expect(await sql('select * from approval_steps order by id')).toEqual(before);
});

test('a week that was waiting is approved, with its timeline from before', async () => {
  const week = await hours.readWeek(await named('Requester'), '2026-03-09');
  const lead = await named('Lead');

  expect(await hours.act(lead, 'approve', week)).toMatchObject(success({ status: 'approved' }));
  expect(dataOf(await as(lead).get(`/approvals/timesheets/${week.id}`)).timeline).toMatchObject([
    { action: 'submit' },
    { action: 'approve' },
  ]);
});

test('a request that was returned shows what changes, and is marked for what happened to it before', async () => {
  const requester = await named('Requester');
  const { id, version, exceptions } = await request('Paid, then failed');
  const edited = dataOf(await as(requester).patch(`/payments/${id}`, { version, account: '6200 77' }));

  expect(exceptions).toEqual(['reversedAlone']);
  expect(await act(requester, 'submit', edited)).toMatchObject(success({ rounds: [{}, { changed: ['account'] }] }));
});
