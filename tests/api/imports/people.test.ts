import {
  addDepartment,
  addPerson,
  addRole,
  as,
  column,
  sql,
  startForEachTest,
  type TestPerson,
} from '../../support/api';
import { openImport, previewImport, refusedIn, runImport } from '../../support/api/imports';

startForEachTest({ freshServer: true });

let admin: TestPerson;

beforeEach(async () => {
  admin = await addPerson({ name: 'Admin', roles: ['administrator'] });
});

const header = 'Name,Mobile,Staff number,Department,Title,Email';
const everybodyElse = () =>
  sql(`
    select p.name, mobile, staff_number, title, d.name as department from people p
    left join departments d on d.id = department_id where p.name <> 'Admin' order by p.id`);
const auditSize = async () => (await sql('select from audit_log')).length;

test('a preview changes nothing; the run creates people and their departments; a second run leaves them alone', async () => {
  const file = [
    header,
    '测试甲,13900000001,00417,总部/研发部,工程师,',
    'Ada,13900000002,00418,总部/研发部/Tools,,a@example.com',
  ];
  const upload = await openImport(admin, 'people', file);

  expect(await upload.preview()).toMatchObject({
    counts: { create: 2, change: 0, keep: 0, refuse: 0 },
    newDepartments: ['总部', '总部/研发部', '总部/研发部/Tools'],
  });
  expect([await everybodyElse(), await sql('select from departments')]).toEqual([[], []]);

  expect(await upload.run()).toMatchObject({ status: 'done', progress: 1, counts: { create: 2 } });
  expect(await everybodyElse()).toEqual([
    { name: '测试甲', mobile: '+8613900000001', staff_number: '00417', title: '工程师', department: '研发部' },
    { name: 'Ada', mobile: '+8613900000002', staff_number: '00418', title: null, department: 'Tools' },
  ]);
  expect((await as(admin).get('/people', { q: 'ceshi' })).data.items).toMatchObject([
    { roles: [{ builtIn: 'employee' }] },
  ]);
  const log = await as(admin).get('/audit', { order: 'asc' });
  expect(column(log, 'recordName')).toEqual(['总部', '研发部', 'Tools', '测试甲', 'Ada', 'file.csv']);
  expect(log.data.items.at(-1)).toMatchObject({ action: 'import', author: { id: admin.id }, after: { create: 2 } });

  expect(await runImport(admin, 'people', file)).toMatchObject({ counts: { create: 0, change: 0, keep: 2 } });
  expect(await auditSize()).toBe(6);
});

test('people are matched by staff number, mobile, email and a unique name, and an empty cell keeps its value', async () => {
  await addPerson({ name: 'Old name', staffNumber: 'A1', title: 'Kept', mobile: null });
  await addPerson({ name: 'By mobile', mobile: '+8613900000002' });
  await addPerson({ name: 'By email', email: 'Three@example.com', mobile: null });
  await addPerson({ name: '张 伟', mobile: null });
  const file = [header, 'New name,,a1,,,', ',139 0000 0002,,,Two,', ',,,,Three,three@example.com', '张 伟,,A4,,Four,'];

  const { rows } = await previewImport(admin, 'people', file);
  expect(rows[0]).toMatchObject({
    row: 2,
    outcome: 'change',
    values: { name: 'New name' },
    before: { name: 'Old name' },
  });
  expect(await runImport(admin, 'people', file)).toMatchObject({ counts: { create: 0, change: 4 } });
  expect((await everybodyElse()).map(({ name, title }) => `${name} ${title}`)).toEqual([
    'New name Kept',
    'By mobile Two',
    'By email Three',
    '张 伟 Four',
  ]);
});

test('a namesake with another number is somebody new, and a name that several share matches nobody', async () => {
  await addPerson({ name: 'Lee', mobile: '+8613900000001' });
  await addPerson({ name: 'Kim' });
  await addPerson({ name: 'Kim' });

  const preview = await previewImport(admin, 'people', [header, 'Lee,13900000009,,,,', 'Kim,,,,Chef,']);

  expect(preview.counts).toMatchObject({ create: 1, change: 0 });
  expect(refusedIn(preview)).toEqual([[3, 'Name', expect.stringContaining('“Kim” alone')]]);
});

test('rows that clash with each other or with somebody else are refused, and an exact repeat is left alone', async () => {
  await addPerson({ name: 'Holder', staffNumber: 'H', mobile: '+8613900000001' });
  await addPerson({ name: 'Other', staffNumber: 'O' });

  const preview = await previewImport(admin, 'people', [
    header,
    'Ada,13900000002,A,,,',
    'Ada,13900000002,A,,,',
    'Bea,13900000002,B,,,',
    'Cy,13900000001,C,,,',
    'Other,13900000001,O,,,',
    ',,Z,,,',
  ]);

  expect(preview.counts).toMatchObject({ create: 1, keep: 1 });
  expect(refusedIn(preview)).toEqual([
    [4, 'Mobile', expect.stringContaining('Row 2')],
    [5, 'Mobile', expect.stringContaining('Somebody else')],
    [6, 'Mobile', expect.stringContaining('Somebody else')],
    [7, 'Name', expect.stringContaining('needs a name')],
  ]);
});

test('one refused row stops everything, unless refused rows are skipped, and they download with their causes', async () => {
  const upload = await openImport(admin, 'people', [header, 'Ada,13900000002,,Kept,,', 'Bea,12,007,Dropped,,']);

  expect(await upload.run()).toMatchObject({ status: 'failed', failure: expect.stringContaining('1 row is refused') });
  expect([await everybodyElse(), await auditSize()]).toEqual([[], 0]);

  expect(await upload.run({ skipRefused: true })).toMatchObject({
    status: 'done',
    failure: null,
    counts: { refuse: 1 },
  });
  expect(await sql('select name from departments')).toEqual([{ name: 'Kept' }]);
  const download = await as(admin).request(`/imports/${upload.id}/refused?format=csv`);
  expect((await download.text()).trim().split('\r\n')).toEqual([
    `${header},Row in file,Cause`,
    expect.stringMatching(/^Bea,12,007,Dropped,,,3,"?Mobile: .*mobile number/),
  ]);
});

test('a path may start below the top while it can lead to only one department', async () => {
  const top = await addDepartment('HQ');
  const [north, south] = [await addDepartment('North', top), await addDepartment('South', top)];
  await addDepartment('Sales', south);
  await addPerson({ name: 'Stays', department: await addDepartment('Sales', north) });

  const preview = await previewImport(admin, 'people', [
    'Name,Department',
    'Ada,north/Lab',
    'Stays,Sales',
    'Bea,Sales',
  ]);

  expect(preview).toMatchObject({ newDepartments: ['HQ/North/Lab'], counts: { create: 1, keep: 1 } });
  expect(refusedIn(preview)).toEqual([[4, 'Department', expect.stringContaining('Several departments')]]);
});

test('a manager imports into their own departments only, and learns nothing about the others', async () => {
  const [own, other] = [await addDepartment('Own'), await addDepartment('Other')];
  const scope = 'departments';
  const role = await addRole({ 'people.write': scope, 'departments.write': scope });
  const manager = await addPerson({ roles: ['employee', role], department: own });
  await addPerson({ name: 'Secret', staffNumber: 'S', title: 'Spy', department: other });
  await addPerson({ name: 'Near', staffNumber: 'N', mobile: '+8613900000007', department: own });
  const file = [header, 'Ada,,,Own/New/Deep,,', 'Bea,,,Other,,', 'Cy,,,Top,,', ',,S,,,', 'Near,13900000007,N,,,'];

  const preview = await previewImport(manager, 'people', file);

  expect(refusedIn(preview).map(([row, title]) => [row, title])).toEqual([
    [3, 'Department'],
    [4, 'Department'],
    [5, 'Staff number'],
    [6, 'Mobile'],
  ]);
  expect(JSON.stringify(preview)).not.toMatch(/Secret|Spy/);
  expect(await runImport(manager, 'people', file, { skipRefused: true })).toMatchObject({ counts: { create: 1 } });
  expect((await everybodyElse()).at(-1)).toMatchObject({ name: 'Ada', department: 'Deep' });
});

test("HR can't give an administrator another number, and nobody deactivates themselves", async () => {
  const hr = await addPerson({ name: 'Hana', staffNumber: 'H', roles: ['hr'] });
  await addPerson({ staffNumber: 'B', roles: ['administrator'] });
  const leaver = await addPerson({ staffNumber: 'L' });
  const file = ['Staff number,Mobile,Status', 'B,13900000009,Active', 'H,,Deactivated', 'L,,Deactivated'];

  expect(await runImport(hr, 'people', file, { skipRefused: true })).toMatchObject({
    counts: { change: 1, refuse: 2 },
  });
  expect((await as(leaver).get('/me')).outcome).toBe('signInRequired');
});

test('leavers come in deactivated, and those whose rows are refused stay leavers in the download', async () => {
  const upload = await openImport(admin, 'people', [
    'Name,Mobile,Status,Left on,Desk',
    'Ada,13900000002,Seconded,,4',
    'Bea,13900000003,,2020-01-31,',
    'Leavers',
    'Cy,12,,,',
  ]);
  expect(await upload.preview()).toMatchObject({ question: { about: 'statuses' }, counts: { create: 0 } });

  const options = { statuses: [{ value: 'Seconded', active: true }] };
  expect((await upload.preview(options)).notices).toContain('Columns left out: “Desk”.');
  await upload.run({ ...options, skipRefused: true });
  expect(await sql("select name, active from people where name <> 'Admin' order by id")).toEqual([
    { name: 'Ada', active: true },
    { name: 'Bea', active: false },
  ]);

  const refused = await (await as(admin).request(`/imports/${upload.id}/refused?format=csv`)).text();
  const { rows } = await previewImport(admin, 'people', [refused.replace('Cy,12', 'Cy,13900000004')]);
  expect(rows).toMatchObject([{ outcome: 'create', values: { name: 'Cy', active: false } }]);
});
