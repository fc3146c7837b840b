import {
  addPerson,
  addRole,
  as,
  column,
  eventually,
  letPass,
  listen,
  refusal,
  sql,
  startForEachTest,
  startServer,
  success,
  type TestPerson,
} from '../../support/api';
import * as hours from '../../support/api/hours';
import { act, addPaymentScene, dataOf, delegate, type PaymentScene, walk } from '../../support/api/payments';

let scene: PaymentScene;

startForEachTest({ freshServer: true });

beforeEach(async () => {
  scene = await addPaymentScene();
});

const kindsFor = async (person: TestPerson) => column(await as(person).get('/notifications'), 'kind').reverse();
const unreadOf = async (person: TestPerson) => dataOf(await as(person).get('/notifications/unread')).unread;

async function runHourlyJobs() {
  await startServer();
  await eventually(async () =>
    expect(await sql("select from backdesk_jobs.job where name = 'reminders' and state <> 'completed'")).toEqual([]),
  );
}

test('each step tells whoever it waits for, and the requester hears how it ends', async () => {
  const { requester, finance, admin, lead, colleague, director } = scene;
  dataOf(await delegate(lead, colleague));
  const events = await listen(as(lead));

  const payment = await scene.requestIn('approval', { amount: '900' });

  expect(await events.topics()).toContain('notifications');
  expect(await as(lead).get('/notifications')).toMatchObject(
    success({
      unread: 1,
      items: [{ link: `/payments/${payment.id}`, about: `#${payment.id} Train tickets · 900.00 CNY · Requester` }],
    }),
  );
  await walk(payment, [lead, 'approve'], [finance, 'pay'], [finance, 'fail'], [finance, 'cancel']);
  for (const status of ['returned', 'refused'] as const) await scene.requestIn(status);

  expect(await kindsFor(requester)).toEqual(['approved', 'paid', 'failed', 'cancelled', 'returned', 'refused']);
  expect(await Promise.all([admin, colleague, director].map(kindsFor))).toEqual([
    ['waiting', 'waiting', 'waiting', 'waiting'],
    ['waiting'],
    [],
  ]);
});

test('a step that somebody else has taken is no longer unread, and shows nothing to a reader who has lost sight of it', async () => {
  const { lead, colleague } = scene;
  dataOf(await delegate(lead, colleague));
  const payment = await scene.requestIn('approval');
  expect(await unreadOf(colleague)).toBe(1);

  await walk(payment, [lead, 'approve']);

  const reply = dataOf(await as(colleague).get('/notifications'));
  expect(reply).toMatchObject({ unread: 0, items: [{ isRead: true, link: '/inbox' }] });
  expect(JSON.stringify(reply)).not.toMatch(/Train|100\.00|Requester/);
});

test('finance hears that an approved request waits to be paid, until one of them pays it', async () => {
  const { finance, admin } = scene;
  const payment = await scene.requestIn('approved');
  expect(await Promise.all([finance, admin].map(unreadOf))).toEqual([1, 1]);

  await walk(payment, [finance, 'pay']);

  expect(await Promise.all([finance, admin].map(unreadOf))).toEqual([0, 0]);
});

test('a change that is refused tells nobody', async () => {
  expect(await act(scene.requester, 'submit', await scene.draft({ amount: '100001' }))).toMatchObject(
    refusal('overBudget'),
  );

  expect(await kindsFor(scene.finance)).toEqual([]);
});

test('comments, nudges and copies reach the others, and a re-routed step its new approver', async () => {
  const { requester, lead, colleague, director, team } = scene;
  const week = await hours.submitted(requester);
  const post = async (by: TestPerson, what: string, body?: object) =>
    dataOf(await as(by).post(`/approvals/timesheets/${week.id}/${what}`, body));

  await post(lead, 'copies', { personId: colleague.id });
  await post(lead, 'comments', { comment: 'Empty?' });
  await post(requester, 'nudge');
  await scene.changeDepartment(team, { headId: director.id });
  dataOf(await hours.act(director, 'approve', week));

  expect(await Promise.all([requester, lead, colleague, director].map(kindsFor))).toEqual([
    ['comment', 'approved'],
    ['waiting', 'nudge'],
    ['copy', 'comment', 'approved'],
    ['waiting'],
  ]);
  expect(column(await as(requester).with({ 'accept-language': 'zh' }).get('/notifications'), 'text')).toEqual([
    'Director 已批准',
    'Lead 发表了评论',
  ]);
});

test('administrators hear of a step that nobody may take', async () => {
  const { admin, finance, chief } = scene;
  await scene.deactivate(chief);

  await walk(await scene.draft({}, admin), [admin, 'submit'], [finance, 'handle']);

  expect(await kindsFor(admin)).toEqual(['stuck']);
});

test("administrators hear, once, when a role's last holder leaves its step behind, and so does the next holder", async () => {
  const { admin, requester } = scene;
  const roles = [await addRole({ 'hours.read': 'own' })];
  const holder = await addPerson({ roles });
  const steps = [{ kind: 'role', roleId: roles[0].id }, { kind: 'heads' }];
  dataOf(await as(admin).put('/approval-routes/timesheets', { version: 1, steps }));
  await hours.submitted(requester);

  await scene.deactivate(holder);
  await runHourlyJobs();
  await runHourlyJobs();
  expect([await kindsFor(admin), await unreadOf(admin)]).toEqual([['stuck'], 1]);

  const successor = await addPerson({ roles });
  await runHourlyJobs();
  expect([await kindsFor(successor), await unreadOf(admin)]).toEqual([['waiting'], 0]);
});

test('a reminder comes after the set number of days, once for each such span, and never when that is 0', async () => {
  await scene.changeSettings({ reminderDays: 2 });
  await scene.requestIn('approval');
  async function remindersAfter(interval: string) {
    await letPass(interval);
    await runHourlyJobs();
    return (await sql("select from notifications where kind = 'reminder' and person_id = $1", scene.lead.id)).length;
  }

  expect([await remindersAfter('47 hours'), await remindersAfter('2 hours'), await remindersAfter('1 day')]).toEqual([
    0, 1, 1,
  ]);
  expect(await remindersAfter('25 hours')).toBe(2);
  await sql('update settings set reminder_days = 0');
  expect(await remindersAfter('9 days')).toBe(2);
});

test('people mark their own as read, singly or all, and old ones are cleared away', async () => {
  const { requester } = scene;
  for (const status of ['returned', 'refused', 'approved'] as const) await scene.requestIn(status);
  const [id] = column(await as(requester).get('/notifications'), 'id');

  dataOf(await as(await addPerson()).post('/notifications/read', { ids: [id] }));
  expect(await unreadOf(requester)).toBe(3);
  dataOf(await as(requester).post('/notifications/read', { ids: [id] }));
  expect(column(await as(requester).get('/notifications'), 'isRead')).toEqual([true, false, false]);
  dataOf(await as(requester).post('/notifications/read', {}));
  expect(await unreadOf(requester)).toBe(0);

  await letPass('91 days');
  await startServer();
  expect(await sql('table notifications')).toEqual([]);
});
