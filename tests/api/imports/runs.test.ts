import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { importLimits } from '../../../contract/limits';
import {
  addPerson,
  as,
  backdesk,
  holdWrites,
  onCleanUp,
  refusal,
  runBackdesk,
  sql,
  startForEachTest,
  success,
  type TestPerson,
} from '../../support/api';
import { openImport, previewImport, untilImportEnds, uploadForImport } from '../../support/api/imports';
import { workbookOf } from '../../support/workbooks';

startForEachTest({ freshServer: true });

let admin: TestPerson;

beforeEach(async () => {
  admin = await addPerson({ name: 'Admin', roles: ['administrator'] });
});

const ada = ['Name,Mobile', 'Ada,13900000002'];
const names = async () => (await sql('select name from people order by id')).map(({ name }) => name);

test('a second click runs nothing twice, another import has to wait, and a run that is cut off can be repeated', async () => {
  const [first, second] = [await openImport(admin, 'people', ada), await openImport(admin, 'people', ada)];
  const hold = await holdWrites();
  await as(admin).post(`/imports/${first.id}/run`);
  await hold.untilWaiting(1);

  expect(await as(admin).post(`/imports/${first.id}/run`)).toMatchObject(success({ status: 'running' }));
  expect(await as(admin).post(`/imports/${second.id}/run`)).toMatchObject(refusal('inUse'));

  await sql(`select pg_terminate_backend(pid, 10000) from pg_stat_activity
    where datname = current_database() and cardinality(pg_blocking_pids(pid)) > 0`);
  hold.release();
  expect(await untilImportEnds(admin, first.id)).toMatchObject({ failure: expect.stringContaining('cut off') });
  expect(await names()).toEqual(['Admin']);

  expect(await first.run()).toMatchObject({ status: 'done' });
  expect(await names()).toEqual(['Admin', 'Ada']);
});

test("employees' imports of their own hours hold up neither each other nor HR, up to a server's limit", async () => {
  const { code } = (await as(admin).post('/projects', { name: 'Fair', code: 'custom_fair', ownerId: admin.id })).data;
  const runs = [];
  for (const name of ['Bo', 'Cy', 'Di']) {
    const person = await addPerson({ name });
    await sql('insert into project_members select id, $1 from projects', person.id);
    const rows = ['Name,Date,Hours,Project', `${name},2026-03-16,8,${code}`];
    runs.push({ person, ...(await openImport(person, 'hours', rows)) });
  }
  runs.splice(1, 0, { person: admin, ...(await openImport(admin, 'people', ada)) });
  const hold = await holdWrites();

  const outcomes = [];
  for (const { person, id } of runs) outcomes.push((await as(person).post(`/imports/${id}/run`)).outcome);
  hold.release();

  expect(outcomes).toEqual(['ok', 'ok', 'ok', 'inUse']);
  for (const { person, id } of runs.slice(0, 3))
    expect(await untilImportEnds(person, id)).toMatchObject({ status: 'done', counts: { create: 1 } });
});

test('an open question stops the run until an option answers it', async () => {
  const upload = await openImport(admin, 'people', ['Who,Since', 'Ada,05/06/2021']);
  const columns = { name: 0, hiredOn: 1 };

  expect(await upload.preview({ headerRow: 1, columns })).toMatchObject({ question: { about: 'dateOrder' }, rows: [] });
  expect(await upload.run({ headerRow: 1, columns })).toMatchObject({ status: 'failed' });
  await upload.run({ headerRow: 1, columns, dateOrder: 'dmy' });

  expect((await as(admin).get('/people', { q: 'ada' })).data.items).toMatchObject([{ hiredOn: '2021-06-05' }]);
});

test("an upload is its uploader's alone, and only their latest few are kept", async () => {
  const oldest = await openImport(admin, 'people', ada);
  const other = await addPerson({ roles: ['administrator'] });
  expect(await as(other).post(`/imports/${oldest.id}/preview`)).toMatchObject(refusal('notFound'));

  for (let count = 0; count < importLimits.uploadsKept; count++) await openImport(admin, 'people', ada);

  expect(await as(admin).get(`/imports/${oldest.id}`)).toMatchObject(refusal('notFound'));
});

test('a file over the limit is refused, and nothing of it is kept', async () => {
  const reply = await uploadForImport(admin, 'hours', Buffer.alloc(importLimits.bytes + 1));

  expect(reply).toMatchObject({ outcome: 'tooLarge', message: expect.stringContaining('50 MB') });
  expect(await sql('select from files')).toEqual([]);
});

test.each([
  ['people', 'en-US', 'Ada,13900000002,007,HQ,Chef,a@example.com,2021-03-15', 7],
  ['people', 'zh-CN', 'Ada,13900000002,007,HQ,Chef,a@example.com,2021-03-15', 7],
  ['hours', 'en-US', '007,Ada,2026-03-02,8,Atlas,Soup', 6],
  ['hours', 'zh-CN', '007,Ada,2026-03-02,8,Atlas,Soup', 6],
] as const)('every column of the %s template in %s is recognised', async (kind, language, row, columns) => {
  const template = await as(admin).request(`/imports/template?kind=${kind}&language=${language}&format=csv`);

  const { layout } = await previewImport(admin, kind, [(await template.text()).trim(), row]);

  expect(Object.keys(layout.columns)).toHaveLength(columns);
});

test('the command names the flag that answers each question, and says what it left out', async () => {
  const folder = await mkdtemp(join(tmpdir(), 'backdesk-import-'));
  onCleanUp(() => rm(folder, { recursive: true }));
  const [people, hours] = [join(folder, 'people.xlsx'), join(folder, 'hours.csv')];
  const rows = [
    ['Who', 'Status', 'Desk'],
    ['Ana', 'Garden leave', '7'],
  ];
  await writeFile(people, workbookOf([{ name: 'Staff', rows }]));
  await writeFile(hours, 'Name,Mon,Tue\nAna,,90\n');
  const check = (...flags: string[]) => runBackdesk(['import', '--check', ...flags], { DATABASE_URL: 'none' });
  const asks = (flag: string) => ({ status: 1, stdout: '', stderr: expect.stringContaining(`Add ${flag}`) });

  expect(await check('people', people)).toMatchObject(asks('--column'));
  expect(await check('people', people, '--column', 'name=Who')).toMatchObject(asks('--status'));
  const answered = await check('people', people, '--column', 'name=1', '--status', 'Garden leave=deactivated');
  expect(JSON.parse(answered.stdout)).toMatchObject({ name: 'Ana', active: false });
  expect(answered.stderr).toContain('Sheet read: “Staff”.\nColumns left out: “Desk”.');
  const without = await check('people', people, '--column', 'name=Who', '--column', 'active=none');
  expect(JSON.parse(without.stdout)).toMatchObject({ name: 'Ana', active: null });

  expect(await check('hours', hours)).toMatchObject(asks('--first-day'));
  const week = await check(
    'hours',
    hours,
    '--first-day',
    '2026-04-06',
    '--duration-unit',
    'minutes',
    '--header-row',
    '1',
  );
  expect(JSON.parse(week.stdout)).toMatchObject({ date: '2026-04-07', minutes: 90 });
});

test('the command checks without a database, refuses with row and column, and imports as nobody', async () => {
  const folder = await mkdtemp(join(tmpdir(), 'backdesk-import-'));
  onCleanUp(() => rm(folder, { recursive: true }));
  const file = join(folder, 'hours.csv');
  await writeFile(file, 'Name,Date,Hours,Project\nAdmin,05/06/2026,7.5,Apollo\n');
  const run = (url: string, ...flags: string[]) =>
    runBackdesk(['import', 'hours', file, ...flags], { DATABASE_URL: url });

  expect(await run('none', '--check')).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringContaining('--date-order'),
  });
  expect(JSON.parse((await run('none', '--check', '--date-order', 'mdy')).stdout)).toEqual({
    staffNumber: null,
    email: null,
    name: 'Admin',
    date: '2026-05-06',
    minutes: 450,
    project: 'Apollo',
    note: null,
  });
  expect(await run(backdesk.url, '--date-order', 'mdy')).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^Row 2, column Project: “Apollo”/),
  });
  expect(await run(backdesk.url, '--date-order', 'mdy', '--create-projects')).toMatchObject({ status: 0 });

  expect(await sql('select minutes from time_entries')).toEqual([{ minutes: 450 }]);
  expect((await as(admin).get('/audit')).data.items[0]).toMatchObject({ author: null, recordName: 'hours.csv' });
});

test('options that hold control characters are refused', async () => {
  const { id } = await openImport(admin, 'people', ['Name', 'Ada']);

  for (const options of [{ sheet: 'a\0' }, { projects: [{ name: '\uD800', to: 'create' }] }]) {
    expect((await as(admin).post(`/imports/${id}/preview`, options)).outcome).toBe('invalid');
  }
});
