import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { successCode } from '../../../contract/errors';
import { backUp, openBackup, restore } from '../../../server/platform/backup';
import { readServerConfig } from '../../../server/platform/config';
import { withDatabase } from '../../../server/platform/database/open';
import {
  as,
  backdesk,
  column,
  databaseForEachTest,
  eventually,
  letPass,
  nobody,
  onCleanUp,
  receiveCode,
  refusal,
  serveBackdesk,
  sql,
  startServer,
  success,
} from '../../support/api';
import { createDatabase } from '../../support/api/databases';
import { addPaymentScene, dataOf, type PaymentScene, walk } from '../../support/api/payments';
import { listenOn } from '../../support/api/server';
import { createMailServer, type MailServer } from '../../support/smtp';

const [requesterMail, leadMail] = ['requester@example.com', 'lead@example.com'];

let scene: PaymentScene;
let smtp: MailServer;

databaseForEachTest();

// The first server has no mail server, so nothing goes out before a test starts one that has.
beforeEach(async () => {
  smtp = await createMailServer();
  onCleanUp(smtp.stop);
  await startServer();
  scene = await addPaymentScene();
  await sql("update people set email = lower(name) || '@example.com' where name in ('Requester', 'Lead')");
  dataOf(await as(scene.lead).patch('/notifications/preferences', { language: 'en-US' }));
});

const startMailing = (env = {}) => startServer({ env: { ...smtp.env, ...env } });
const failures = async () => dataOf(await as(scene.admin).get('/mail/failures')).items;
const untilNothingIsDue = () =>
  eventually(async () => expect(await sql('select from notifications where mail_due_at <= now()')).toEqual([]));

/** Moves the queue's clock as well as ours. */
async function wait(interval: string) {
  await letPass(interval);
  await sql('update backdesk_jobs.job set start_after = start_after - $1::interval', interval);
}

test("mail has a link, is in its reader's language, and holds no bank account", async () => {
  const { requester, lead } = scene;
  await smtp.start();
  await startMailing();
  const code = await receiveCode(requester.mobile);
  dataOf(await nobody.with({ 'accept-language': 'zh-CN' }).post('/login', { mobile: requester.mobile, code }));

  const account = '6222 0212 3456 7890';
  const payment = await scene.requestIn('approval', {
    account,
    purpose: `Rent to ${account} or DE89370400440532013000`,
  });
  await untilNothingIsDue();
  dataOf(
    await as(lead).post(`/payments/${payment.id}/return`, { version: payment.version, comment: `Not ${account}` }),
  );
  await untilNothingIsDue();

  const link = expect.stringContaining(`\nhttps://desk.example.com/payments/${payment.id}\n`);
  expect(smtp.received).toMatchObject([
    {
      to: leadMail,
      subject: expect.stringMatching(/^\[Backdesk\] A request is waiting for you · #\d+ Rent to/),
      text: link,
    },
    { to: requesterMail, subject: expect.stringContaining('Lead 已退回'), text: link },
  ]);
  expect(JSON.stringify(smtp.received.map(({ subject, text }) => [subject, text]))).not.toMatch(/6222|DE89/);
});

test('500 decisions at once make one mail for each reader, through two servers', async () => {
  const { requester, lead, finance } = scene;
  await sql(
    "insert into timesheets (person_id, week_start) select $1, date '2016-01-04' + 7 * week from generate_series(0, 497) week",
    requester.id,
  );
  await sql(`
    with submitted as (update timesheets set status = 'submitted' returning *),
    opened as (
      insert into approval_rounds (type, record_id, requester_id, amount, submitted)
      select 'timesheets', id, person_id, 0, '{}' from submitted returning id)
    insert into approval_steps (round_id, position, stage, action, origin, approver_id, state)
    select id, 0, 0, 'approve', 'chart', ${lead.id}, 'current' from opened`);
  await sql("update people set email = 'colleague@example.com' where name = 'Colleague'");
  await scene.requestIn('approval');
  await walk(await scene.draft({}, scene.colleague), [scene.colleague, 'submit'], [finance, 'handle']);
  await sql('delete from notifications');
  await smtp.start();
  await Promise.all([startMailing(), startMailing()]);
  const items = await sql("select id from approval_steps where state = 'current'");

  const results = dataOf(await as(lead).post('/inbox/decisions', { decision: 'approve', items }));
  await untilNothingIsDue();

  expect(results.filter(({ code }) => code === successCode)).toHaveLength(500);
  expect(smtp.received.map(({ to }) => to).sort()).toEqual(['colleague@example.com', requesterMail]);
  expect(smtp.to(requesterMail)).toMatchObject([
    { subject: '[Backdesk] 499 条通知', text: expect.stringContaining('另有 449 条') },
  ]);
}, 180_000);

test('a digest comes once, at eight in the morning, and "never" sends nothing', async () => {
  const { requester, lead } = scene;
  dataOf(await as(lead).patch('/notifications/preferences', { mail: 'daily' }));
  await scene.requestIn('returned');
  expect(await as(requester).patch('/notifications/preferences', { mail: 'never' })).toMatchObject(
    success({ mail: 'never', address: requesterMail, isMailSetUp: false }),
  );
  for (const status of ['approval', 'approval', 'approved'] as const) await scene.requestIn(status);

  expect(
    await sql(`
    select distinct to_char(mail_due_at at time zone 'Asia/Shanghai', 'HH24:MI') as time,
      mail_due_at between created_at and created_at + interval '1 day' as "isNext"
    from notifications where mail_due_at is not null`),
  ).toEqual([{ time: '08:00', isNext: true }]);
  await letPass('1 day');
  await smtp.start();
  await startMailing();
  await untilNothingIsDue();

  expect(smtp.received).toMatchObject([{ to: leadMail, subject: '[Backdesk] 2 notifications' }]);
});

test('mail holds nothing that its reader may no longer see', async () => {
  const { lead, colleague, team } = scene;
  await sql('delete from role_holders where person_id = $1', lead.id);
  await sql("insert into role_holders select $1, id from roles where built_in = 'employee'", lead.id);
  const { id } = await scene.requestIn('approval');
  dataOf(await as(scene.requester).post(`/payments/${id}/comments`, { comment: 'Urgent' }));
  await scene.changeDepartment(team, { headId: colleague.id });
  expect(column(await as(lead).get('/notifications'), 'isRead')).toEqual([false, true]);

  await smtp.start();
  await startMailing();
  await untilNothingIsDue();

  expect(smtp.received).toEqual([]);
});

test('while the mail server is away, administrators see it, and the first retry comes within a minute', async () => {
  await startMailing();
  await scene.requestIn('approval');

  const [failure] = await eventually(async () => expect(await failures()).toHaveLength(1)).then(failures);
  expect(failure).toMatchObject({ person: { name: 'Lead' }, reason: expect.stringContaining('ECONNREFUSED') });
  expect(Date.parse(failure.retryAt) - Date.parse(failure.lastAt)).toBeLessThan(60_000);
  await smtp.start();
  await wait('1 minute');

  await untilNothingIsDue();
  expect([smtp.to(leadMail).length, await failures()]).toEqual([1, []]);
});

test('a recipient who is refused holds up nobody else, and is tried for a day', async () => {
  smtp.refused.add(leadMail);
  await smtp.start();
  await scene.requestIn('approval');
  await scene.requestIn('returned');
  await startMailing();
  const untilFailure = (fields: object) => eventually(async () => expect(await failures()).toMatchObject([fields]));

  await untilFailure({ tries: 1, reason: expect.stringContaining('No such mailbox') });
  await eventually(() => expect(smtp.to(requesterMail)).toHaveLength(1));
  await wait('23 hours');
  await untilFailure({ tries: 2, retryAt: expect.any(String) });
  await wait('2 hours');
  await untilFailure({ tries: 3, retryAt: null });
  await untilNothingIsDue();
});

test('a slow mail server holds up no request, and a second server sends nothing meanwhile', async () => {
  let accept: () => void;
  const held = new Promise<void>((resolve) => {
    accept = resolve;
  });
  smtp.beforeAccepting = jest.fn(() => held);
  await smtp.start();
  await startMailing();
  await scene.requestIn('approval');
  await eventually(() => expect(smtp.beforeAccepting).toHaveBeenCalled());

  await startMailing();
  await eventually(async () =>
    expect(await sql("select from backdesk_jobs.job where name = 'mail' and state = 'completed'")).not.toEqual([]),
  );
  expect(await as(scene.lead).post('/notifications/read', {})).toMatchObject(success());
  accept();

  await eventually(() => expect(smtp.received).toHaveLength(1));
  expect(smtp.beforeAccepting).toHaveBeenCalledTimes(1);
});

test('a mail server that never answers is a failure', async () => {
  smtp.beforeAccepting = () => new Promise(() => undefined);
  await smtp.start();
  await startMailing({ BACKDESK_SMTP: `${smtp.env.BACKDESK_SMTP}?socketTimeout=500` });

  await scene.requestIn('approval');

  await eventually(async () => expect(await failures()).toMatchObject([{ reason: 'Timeout' }]));
});

test('after kill -9 between the commit and the sending, the next server sends it', async () => {
  smtp.beforeAccepting = jest.fn(() => new Promise(() => undefined));
  await smtp.start();
  const doomed = await serveBackdesk({ DATABASE_URL: backdesk.url, ...smtp.env });
  backdesk.origin = doomed.origin;
  await scene.requestIn('approval');
  await eventually(() => expect(smtp.beforeAccepting).toHaveBeenCalled());

  await doomed.stop('SIGKILL');
  smtp.beforeAccepting = async () => undefined;
  await startMailing();

  await untilNothingIsDue();
  expect(smtp.received).toMatchObject([{ to: leadMail }]);
});

test('mail that is pending in a backup goes out after its restore', async () => {
  const folder = await mkdtemp(join(tmpdir(), 'backdesk-mail-'));
  const { url, drop } = await createDatabase({ migrated: false });
  onCleanUp(() => rm(folder, { recursive: true }).then(drop));
  await scene.requestIn('approval');
  await letPass('3 days');
  await backUp(backdesk.database, join(folder, 'backup'));

  await withDatabase({ url }, async (database) => restore(database, await openBackup(join(folder, 'backup'))));
  await smtp.start();
  onCleanUp((await listenOn(url, { env: smtp.env })).stop);

  await eventually(() =>
    expect(smtp.received).toMatchObject([{ to: leadMail, text: expect.stringContaining('is waiting for you') }]),
  );
});

test('an administrator sends a test, and learns the cause when it fails', async () => {
  const test = () => as(scene.admin).post('/mail/test', { address: 'admin@example.com' });
  expect(await test()).toMatchObject({ outcome: 'wrongStatus', message: expect.stringContaining('BACKDESK_SMTP') });

  await smtp.start();
  await startMailing({ BACKDESK_SMTP: smtp.env.BACKDESK_SMTP.replace('p%40ss', 'guess') });
  expect(await test()).toMatchObject({
    ...refusal('gatewayFailed'),
    message: expect.stringContaining('Wrong password'),
  });

  await startMailing();
  expect(await test()).toMatchObject(success());
  expect(smtp.received).toMatchObject([{ to: 'admin@example.com', subject: '[Backdesk] Test mail' }]);
});

test.each([
  [{ BACKDESK_SMTP: 'mail.example.com:25' }, 'BACKDESK_SMTP must look like smtp://'],
  [{ BACKDESK_MAIL_FROM: '' }, 'BACKDESK_MAIL_FROM must be set'],
  [{ BACKDESK_MAIL_FROM: 'Backdesk' }, 'BACKDESK_MAIL_FROM must look like'],
  [{ BACKDESK_URL: '' }, 'BACKDESK_URL must be set'],
  [{ BACKDESK_URL: 'desk.example.com' }, 'BACKDESK_URL must look like'],
])('%j is refused at the start', (changes, message) => {
  expect(() => readServerConfig({ ...smtp.env, ...changes })).toThrow(message);
});
