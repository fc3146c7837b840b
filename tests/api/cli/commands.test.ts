import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import {
  addPerson,
  as,
  backdesk,
  column,
  listen,
  nobody,
  onCleanUp,
  receiveCode,
  refusal,
  runBackdesk,
  serveBackdesk,
  startForEachTest,
  success,
} from '../../support/api';

startForEachTest({ freshServer: true });

const run = (...args: string[]) => runBackdesk(args, { DATABASE_URL: backdesk.url });

/** One line on standard error, so no stack. */
const failure = (cause: string) => ({ status: 1, stdout: '', stderr: expect.stringMatching(`^.*${cause}.*\n$`) });

test('in an empty folder, an administrator is made, signs in, and adds a colleague who sees less', async () => {
  const env = { BACKDESK_DATA: mkdtempSync(join(tmpdir(), 'backdesk-cli-')) };
  onCleanUp(() => rmSync(env.BACKDESK_DATA, { recursive: true }));
  const server = await serveBackdesk(env);

  async function signInByCommand(mobile: string) {
    const printed = await runBackdesk(['login-code', mobile], env);
    expect(printed).toEqual({ status: 0, stdout: expect.stringMatching(/^\d{6}\n$/), stderr: '' });
    const { data } = await nobody.at(server).post('/login', { mobile, code: printed.stdout.trim() });
    return as(data).at(server);
  }

  const added = await runBackdesk(['admin', 'add', '--mobile', '138 0000 0001', '--name', '王芳'], env);
  expect(added).toMatchObject({ status: 0, stderr: '' });
  const admin = await signInByCommand('13800000001');
  await admin.post('/people', { name: 'Ada', mobile: '13900000001' });
  const colleague = await signInByCommand('13900000001');

  expect(column(await admin.get('/people'), 'name')).toEqual(['Ada', '王芳']);
  expect(column(await colleague.get('/people'), 'name')).toEqual(['Ada']);
  expect(await colleague.get('/audit')).toMatchObject(refusal('forbidden'));
  expect((await admin.get('/audit', { order: 'asc', pageSize: 2 })).data.items).toMatchObject([
    { action: 'create', author: null, recordName: '王芳' },
    { action: 'issueCode', author: null, recordName: '王芳', after: null },
  ]);

  const events = await listen(admin);
  const { status, stdout, stderr } = await server.stop('SIGTERM');

  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  expect(await events.lastTopics()).toEqual([]);
  expect(server.origin).toMatch(/^http:\/\/127\.0\.0\.1:/);
  for (const line of stdout.trim().split('\n')) expect(JSON.parse(line)).toHaveProperty('level');
  expect(existsSync(join(env.BACKDESK_DATA, 'cluster', 'pgdata', 'postmaster.pid'))).toBe(false);
});

test('admin add refuses a bad number, and one that is taken', async () => {
  const { mobile } = await addPerson();

  const [bad, taken] = await Promise.all([
    run('admin', 'add', '--mobile', '12345', '--name', 'Ada'),
    run('admin', 'add', '--mobile', String(mobile), '--name', 'Ada'),
  ]);

  expect(bad).toEqual(failure('Enter a mobile number'));
  expect(taken).toEqual(failure('has this mobile number'));
});

test('login-code needs no free send, but an active person', async () => {
  const [{ mobile }, gone] = [await addPerson(), await addPerson({ active: false })];
  await receiveCode(mobile);

  const [printed, refused] = await Promise.all([
    run('login-code', String(mobile)),
    run('login-code', String(gone.mobile)),
  ]);

  expect(await nobody.post('/login', { mobile, code: printed.stdout.trim() })).toMatchObject(success());
  expect(refused).toEqual(failure('No active person'));
});

test('serve names the variable or the option that stops its start', async () => {
  const [badVariable, takenPort] = await Promise.all([
    runBackdesk(['serve', '--port', '0'], { DATABASE_URL: backdesk.url, BACKDESK_SMS_DAILY_CAP: 'many' }),
    run('serve', '--port', new URL(backdesk.server.origin).port),
  ]);

  expect(badVariable).toEqual(failure('BACKDESK_SMS_DAILY_CAP must be'));
  expect(takenPort).toEqual({ ...failure('--port.*EADDRINUSE'), stdout: expect.any(String) });
});
