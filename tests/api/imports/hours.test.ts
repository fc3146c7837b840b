import { addPerson, addRole, as, column, holdWrites, listen, sql, startForEachTest } from '../../support/api';
import {
  addHoursScene,
  entry,
  type HoursScene,
  monday,
  readWeek,
  save,
  submitted,
  tuesday,
} from '../../support/api/hours';
import { openImport, previewImport, refusedIn, runImport, untilImportEnds } from '../../support/api/imports';

startForEachTest({ freshServer: true });

let scene: HoursScene;

beforeEach(async () => {
  scene = await addHoursScene();
});

const header = 'Name,Date,Hours,Project,Note';

test('equal rows both count, the week and heatmap follow, and the same file again changes nothing', async () => {
  const { admin, worker, outsider, atlas, beacon } = scene;
  const file = [
    header,
    `Worker,${monday},2,Atlas,Review`,
    `Worker,${monday},2,Atlas,Review`,
    `worker,${monday},0:20,custom_atlas,Call`,
    `Worker,${tuesday},0,Atlas,`,
    `Worker,${tuesday},8,Beacon,`,
  ];
  const [own, others] = [await listen(as(worker)), await listen(as(outsider))];

  expect(await runImport(admin, 'hours', file)).toMatchObject({ counts: { create: 4, skip: 1 } });

  const week = await readWeek(worker);
  expect(week).toMatchObject({
    minutes: 740,
    entries: [
      { projectId: atlas, day: monday, minutes: 260, note: 'Review; Call' },
      { projectId: beacon, day: tuesday, minutes: 480, note: null },
    ],
  });
  expect((await as(worker).get('/hours/heatmap', { year: 2026 })).data.people[0].minutes[9]).toBe(740);
  expect([await own.topics(), await others.topics()]).toEqual([['timesheets'], []]);
  expect((await as(admin).get('/audit', { recordType: 'timesheets' })).data.items).toMatchObject([
    { action: 'import', recordName: 'Worker 2026-W10', after: { entries: [{ project: 'Atlas' }, { minutes: 480 }] } },
  ]);

  expect(await runImport(admin, 'hours', file)).toMatchObject({ counts: { create: 0, change: 0, keep: 4 } });
  expect(await readWeek(worker)).toEqual(week);
});

test("the file replaces the hours that it names, keeps their note, and makes an open form's copy stale", async () => {
  const { admin, worker, atlas, beacon } = scene;
  const { data } = await save(worker, entry(atlas, monday, 1, { note: 'Typed' }), entry(beacon, monday, 3));
  const upload = await openImport(admin, 'hours', [header, `Worker,${monday},5,Atlas,`]);

  expect((await upload.preview()).rows).toMatchObject([
    { outcome: 'change', values: { duration: 300 }, before: { duration: 60 } },
  ]);
  await upload.run();

  expect(await readWeek(worker)).toMatchObject({ minutes: 480, entries: [{ minutes: 300, note: 'Typed' }, {}] });
  const { version } = data.entries[0];
  expect((await save(worker, entry(atlas, monday, 2, { version }))).outcome).toBe('stale');
});

test('locked weeks, archived projects and the 24-hour limit hold, and equal hours in a locked week are left alone', async () => {
  const { admin, worker, colleague, atlas, beacon } = scene;
  await save(worker, entry(atlas, monday, 8));
  await submitted(worker);
  await save(colleague, entry(beacon, monday, 20));
  await as(admin).post(`/projects/${beacon}/archive`);

  const preview = await previewImport(admin, 'hours', [
    header,
    `Worker,${monday},8,Atlas,`,
    `Worker,${tuesday},8,Atlas,`,
    `Colleague,${monday},2,Atlas,`,
    `Colleague,${monday},2.5,Atlas,`,
    `Colleague,${tuesday},1,Beacon,`,
    `Colleague,${tuesday},24,Atlas,`,
  ]);

  expect(preview.counts).toMatchObject({ keep: 1, create: 1 });
  expect(refusedIn(preview)).toEqual([
    [3, 'Date', expect.stringContaining('submitted')],
    [4, 'Hours', expect.stringContaining('24:30')],
    [5, 'Hours', expect.stringContaining('24:30')],
    [6, 'Project', expect.stringContaining('archived')],
  ]);
});

test('an employee imports their own hours only, onto projects that they may see', async () => {
  const { worker, admin, addProject } = scene;
  const hidden = await addProject('Hidden', [admin]);
  const file = [header, `Worker,${monday},1,Atlas,`, `Colleague,${monday},1,Atlas,`, `Worker,${monday},1,Hidden,`];

  for (const to of [hidden, 'create']) {
    const preview = await previewImport(worker, 'hours', file, { projects: [{ name: 'Hidden', to }] });
    expect(preview.unknownProjects).toEqual([{ name: 'Hidden', rows: 1, choice: null, canCreate: false }]);
    expect(refusedIn(preview).map(([row, title]) => [row, title])).toEqual([
      [3, 'Name'],
      [4, 'Project'],
    ]);
  }
});

test('unknown projects are mapped or created, and one that only refused rows name is not', async () => {
  const { admin, worker, atlas } = scene;
  const upload = await openImport(admin, 'hours', [
    header,
    `Worker,${monday},1,Apollo,`,
    `Worker,${tuesday},1,APOLLO,`,
    `Worker,${monday},2,,`,
    `Worker,${monday},3,Atlas,`,
    `Colleague,${monday},20,Gemini,`,
    `Colleague,${monday},20,Gemini,`,
  ]);
  expect((await upload.preview()).unknownProjects).toEqual([
    { name: 'Apollo', rows: 2, choice: null, canCreate: true },
    { name: '', rows: 1, choice: null, canCreate: false },
    { name: 'Gemini', rows: 2, choice: null, canCreate: true },
  ]);

  const projects = [{ name: '', to: atlas }, ...['Apollo', 'Gemini'].map((name) => ({ name, to: 'create' }))];
  await upload.run({ projects, skipRefused: true });

  expect(column(await as(admin).get('/projects'), 'name')).toEqual(['Apollo', 'Atlas', 'Beacon']);
  expect((await readWeek(worker)).entries.map(({ minutes }) => minutes)).toEqual([300, 60, 60]);
});

test('a week that is submitted while the import runs stops all of it', async () => {
  const { admin, worker } = scene;
  const { id } = await openImport(admin, 'hours', [
    header,
    `Colleague,${monday},1,Atlas,`,
    `Worker,${monday},1,Atlas,`,
  ]);
  const hold = await holdWrites();
  const submitting = submitted(worker);
  await hold.untilWaiting(1);

  await as(admin).post(`/imports/${id}/run`);
  await hold.untilWaiting(2);
  hold.release();

  await submitting;
  expect(await untilImportEnds(admin, id)).toMatchObject({
    status: 'failed',
    failure: expect.stringContaining('again'),
  });
  expect(await sql('select from time_entries')).toEqual([]);
});

test("a shared mailbox doesn't give one person another's hours", async () => {
  await addPerson({ name: 'Ada', staffNumber: 'A', email: 'desk@example.com' });
  const row = (name: string) => `${name},B,desk@example.com,${monday},1,Atlas`;

  const preview = await previewImport(scene.admin, 'hours', [
    'Name,Staff number,Email,Date,Hours,Project',
    row('Ada'),
    row('Bea'),
  ]);

  expect(refusedIn(preview)).toEqual([[3, 'Staff number', expect.stringContaining('matches nobody')]]);
});

test('a right guess at a hidden mobile number is answered like a wrong one', async () => {
  const role = await addRole({ 'people.read': 'all', 'people.write': 'all', 'hours.write': 'all' });
  const clerk = await addPerson({ roles: [role] });
  await addPerson({ name: 'Ada', staffNumber: 'A', mobile: '+8613900000001' });
  await addPerson({ name: 'Bea', mobile: '+8613900000002' });
  const guesses = (line: (mobile: string) => string) => ['13900000001', '13900000002'].map(line);

  const hours = ['Name,Mobile,Date,Hours', ...guesses((mobile) => `Ada,${mobile},${monday},1`)];
  const people = ['Staff number,Mobile', ...guesses((mobile) => `A,${mobile}`)];

  for (const preview of [await previewImport(clerk, 'hours', hours), await previewImport(clerk, 'people', people)]) {
    const [right, wrong] = refusedIn(preview).map(([, ...answer]) => answer);
    expect([preview.counts.refuse, right]).toEqual([2, wrong]);
  }
});

test('the projects that a file creates are the ones that it finds the next time', async () => {
  const { admin } = scene;
  const named = ['Site,X1', 'Site,X2', 'Site,', 'Old,custom_a', 'New,custom_a', 'Twin,custom_b', 'Twin,custom_c'];
  const file = ['Name,Date,Hours,Project,Project code', ...named.map((project) => `Worker,${monday},1,${project}`)];
  const { unknownProjects } = await previewImport(admin, 'hours', file);

  await runImport(admin, 'hours', file, { projects: unknownProjects.map(({ name }) => ({ name, to: 'create' })) });

  expect(column(await as(admin).get('/projects'), 'name')).toEqual(['Atlas', 'Beacon', 'Old', 'Site', 'Twin', 'Twin']);
  expect(await runImport(admin, 'hours', file)).toMatchObject({ status: 'done', counts: { keep: 7 } });
});

test("a timesheet's cells each count as a row, and a refused line downloads once", async () => {
  const { admin, worker } = scene;
  const file = [`Name,Project,${monday},${tuesday}`, 'Worker,Atlas,8,7.5', 'Nobody,Atlas,1,2'];
  const upload = await openImport(admin, 'hours', file);

  expect(await upload.run({ skipRefused: true })).toMatchObject({ counts: { create: 2, refuse: 2 } });

  expect(await readWeek(worker)).toMatchObject({ minutes: 930 });
  const download = await as(admin).request(`/imports/${upload.id}/refused?format=csv`);
  expect((await download.text()).trim().split('\r\n').slice(1)).toEqual([
    expect.stringMatching(/^Nobody,Atlas,1,2,3,/),
  ]);
});
