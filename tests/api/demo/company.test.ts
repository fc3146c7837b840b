import { openDemoDatabase, resetDemo, seedEmptyDatabase } from '../../../mock/demo/database';
import { languageAskedFor } from '../../../mock/demo/language';
import { migrate } from '../../../server/platform/database/migrate';
import {
  addPerson,
  as,
  backdesk,
  emptyDatabaseForEachTest,
  listen,
  nobody,
  runBackdesk,
  runNpmScript,
  signIn,
  sql,
  startServer,
  success,
} from '../../support/api';

emptyDatabaseForEachTest();

const env = () => ({ DATABASE_URL: backdesk.url });
const openAndClose = async () => (await openDemoDatabase({ ...env(), LANG: 'zh_CN.UTF-8' })).close();
const everything = () =>
  Promise.all(['people', 'departments', 'role_holders'].map((table) => sql(`table ${table} order by 1`)));

function at(instant: string, work: () => Promise<void>) {
  jest.useFakeTimers({ now: new Date(instant), doNotFake: ['nextTick', 'setTimeout', 'clearTimeout'] });
  return work().finally(jest.useRealTimers);
}

async function levelsOfDepartments() {
  const [{ levels }] = await sql(`
    with recursive tree as (
      select id, 1 as level from departments where parent_id is null
      union all select departments.id, level + 1 from departments join tree on parent_id = tree.id)
    select max(level) as levels from tree`);
  return levels;
}

test('the demo starts with 300 people, Chinese and Western, some namesakes, in five levels', async () => {
  await openAndClose();

  const names = (await sql('select name from people')).map(({ name }) => name);
  expect(names).toHaveLength(300);
  expect(names).toContainEqual(expect.stringMatching(/^\p{Script=Han}+$/u));
  expect(names).toContainEqual(expect.stringMatching(/^[A-Z][a-z]+ [A-Z][a-z]+$/));
  expect(new Set(names).size).toBeLessThan(290);
  expect(await levelsOfDepartments()).toBe(5);
  expect(await sql('select name from departments where head_id is null')).toEqual([]);
  expect(await sql('select demo from installation')).toEqual([{ demo: true }]);
});

test('it is English unless the machine is Chinese, or a flag says otherwise', async () => {
  const tables = [
    'people',
    'departments',
    'projects',
    'budget_lines',
    'payments',
    'approval_events',
    'files',
    'timesheets',
    'time_entries',
    'settings',
  ];
  const tablesWithChinese = async () =>
    (
      await sql(
        tables
          .map((table) => `(select '${table}' from ${table} row where row::text ~ '[一-鿿]' limit 1)`)
          .join(' union '),
      )
    ).length;

  await (await openDemoDatabase({ ...env(), LANG: 'de_DE.UTF-8' })).close();
  expect([await tablesWithChinese(), await levelsOfDepartments()]).toEqual([0, 5]);

  await runNpmScript('demo:reset', ['--people', '20', '--language', 'zh-CN'], { ...env(), LC_ALL: 'en_GB.UTF-8' });
  expect(await tablesWithChinese()).toBeGreaterThan(7);
  expect(languageAskedFor(['dev', '--port', '1', '--language', 'zh-CN'])).toBe('zh-CN');
  expect(() => languageAskedFor(['--language', 'fr'])).toThrow('--language must be zh-CN or en-US');
}, 120_000);

test('its audit log has a history, which ends in the statuses of today', async () => {
  await seedEmptyDatabase(backdesk.database, 40);

  const latest = (table: string) => `
    select status, (select after->>'status' from audit_log where record_type = '${table}' and record_id = record.id::text
      order by at desc limit 1) as logged from ${table} record`;
  const records = await sql(
    `${latest('payments')} union all ${latest('timesheets')} where status in ('submitted', 'returned')`,
  );
  expect(records.filter(({ status, logged }) => status !== logged)).toEqual([]);
  expect(await sql('select distinct record_type from audit_log')).toHaveLength(3);
  expect(await sql('select from audit_log where at > now()')).toEqual([]);
});

test('its five accounts sign in with their roles, and see less and less', async () => {
  await seedEmptyDatabase(backdesk.database, 300, { withHours: false });
  await startServer();

  const accounts = [];
  for (const last of [1, 2, 3, 4, 5]) {
    const account = as(await signIn(`1380000000${last}`));
    const [me, people] = [await account.get('/me'), await account.get('/people')];
    accounts.push({ role: me.data.roles[0].builtIn, sees: people.data.total });
  }

  expect(accounts.map(({ role }) => role)).toEqual(['administrator', 'departmentHead', 'finance', 'hr', 'employee']);
  const [administrator, head, , , employee] = accounts.map(({ sees }) => sees);
  expect(head).toBeLessThan(administrator);
  expect(employee).toBeLessThan(head);
});

test('it survives a restart, and a reset brings back the same company', async () => {
  await at('2026-03-15T08:00:00Z', () => seedEmptyDatabase(backdesk.database, 1200, { withHours: false }));
  const seeded = await everything();
  expect(await levelsOfDepartments()).toBe(5);
  await addPerson({ name: 'Newcomer' });

  await openAndClose();
  expect(await sql("select id from people where name = 'Newcomer'")).toEqual([{ id: 1201 }]);
  await expect(seedEmptyDatabase(backdesk.database, 1200)).rejects.toThrow('npm run demo:reset');

  await at('2026-03-15T12:00:00Z', () => resetDemo(backdesk.database, 1200, { withHours: false }));
  expect(await everything()).toEqual(seeded);
});

test('the commands seed and reset it under a running server, whose open pages are told', async () => {
  await migrate(backdesk.database);
  await startServer();

  expect(await runNpmScript('seed', ['--people', '5'], env())).toMatchObject({ status: 0, stderr: '' });
  const events = await listen(as(await signIn('13800000001')));
  expect(await runNpmScript('demo:reset', ['--people', '20'], env())).toMatchObject({ status: 0, stderr: '' });

  const { stdout } = await runBackdesk(['login-code', '13800000001'], env());
  const login = await nobody.post('/login', { mobile: '13800000001', code: stdout.trim() });
  expect(login).toMatchObject(success());
  expect(await as(login.data).get('/people')).toMatchObject(success({ total: 20 }));
  await expect(events.topics()).rejects.toThrow('The event stream has ended');
});

test.each([
  ["a company's own data", () => migrate(backdesk.database).then(() => addPerson())],
  ["another program's tables", () => sql('create table invoices ()')],
])('a database with %s is refused, and left as it is', async (_, fill) => {
  await fill();
  const tables = () => sql("select oid from pg_class where relnamespace = 'public'::regnamespace order by oid");
  const before = await tables();

  for (const attempt of [seedEmptyDatabase, resetDemo, openAndClose]) {
    await expect(attempt(backdesk.database, 20)).rejects.toThrow('holds data that is not a demo');
  }

  expect(await tables()).toEqual(before);
});

test('a reset drops nothing from a database that is not yet a demo', async () => {
  await migrate(backdesk.database);
  await sql('create table invoices as select 7 as amount');

  await resetDemo(backdesk.database, 5);

  expect(await sql('table invoices')).toEqual([{ amount: 7 }]);
});
