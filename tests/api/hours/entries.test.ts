import { hoursLimits } from '../../../contract/limits';
import { as, overlapping, refusal, sql, startForEachTest, success, type TestPerson } from '../../support/api';
import {
  addHoursScene,
  entry,
  type HoursScene,
  monday,
  readWeek,
  save,
  tuesday,
  weekPath,
} from '../../support/api/hours';

let scene: HoursScene;
let worker: TestPerson;
let atlas: number;
let beacon: number;

startForEachTest();

beforeEach(async () => {
  scene = await addHoursScene();
  ({ worker, atlas, beacon } = scene);
});

test('entries are added, changed and deleted, keep their notes, and are audited', async () => {
  expect(await readWeek(worker, '2026-03-08')).toMatchObject({
    version: 0,
    week: { year: 2026, week: 10, start: monday, end: '2026-03-08' },
    status: 'open',
    entries: [],
    approver: { name: 'Lead' },
    can: ['edit', 'submit'],
  });

  await save(worker, entry(atlas, monday, 7.5, { note: ' Kick-off ' }), entry(beacon, tuesday, 2));
  await save(worker, entry(atlas, monday, 8, { version: 1 }), entry(beacon, tuesday, 0, { version: 1 }));

  expect(await readWeek(worker)).toMatchObject({
    minutes: 480,
    entries: [{ projectId: atlas, day: monday, minutes: 480, note: 'Kick-off', version: 2 }],
    projects: [{ name: 'Atlas' }],
  });
  expect((await as(scene.admin).get('/audit', { recordType: 'timesheets' })).data.items[0]).toMatchObject({
    recordName: 'Worker 2026-W10',
    before: { entries: [{ project: 'Atlas', minutes: 450 }, { project: 'Beacon' }] },
    after: { entries: [{ project: 'Atlas', minutes: 480 }] },
  });
  expect(await save(worker, entry(atlas, monday, 8, { version: 2, note: '' }))).toMatchObject(
    success({ entries: [{ note: null }] }),
  );
});

test('a day holds 24 hours and not a minute more, and a refused save changes nothing', async () => {
  await save(worker, entry(atlas, monday, 20));

  const refused = await save(worker, entry(beacon, tuesday, 8), entry(beacon, monday, 4, { minutes: 241 }));

  expect(refused).toMatchObject(refusal('limitReached', 'entries.1'));
  expect(refused.data.fields['entries.1']).toContain('24:01');
  expect(await readWeek(worker)).toMatchObject({ version: 1, minutes: 20 * 60 });
  expect(await save(worker, entry(beacon, monday, 14), entry(atlas, monday, 10, { version: 1 }))).toMatchObject(
    success({ minutes: 24 * 60 }),
  );
});

test('of two saves that race past 24 hours one is refused, in a new week as in a begun one', async () => {
  for (const day of [monday, tuesday]) {
    const replies = await overlapping([
      () => save(worker, entry(atlas, day, 13)),
      () => save(worker, entry(beacon, day, 13)),
    ]);

    expect(replies).toMatchObject([success(), refusal('limitReached')]);
  }
  expect(await readWeek(worker)).toMatchObject({ minutes: 26 * 60, projects: [{ name: 'Atlas' }] });
});

test('two tabs conflict only over the same cell, even one that was deleted and filled again', async () => {
  const replies = await overlapping([
    () => save(worker, entry(atlas, monday, 8)),
    () => save(worker, entry(atlas, tuesday, 6)),
  ]);
  expect(replies).toMatchObject([success(), success({ minutes: 14 * 60 })]);

  await save(worker, entry(atlas, monday, 0, { version: 1 }));
  await save(worker, entry(atlas, monday, 3));

  for (const version of [null, 1]) {
    expect(await save(worker, entry(atlas, monday, 5, { version }))).toMatchObject({
      outcome: 'stale',
      data: { current: { entries: [{ minutes: 180 }, { minutes: 360 }] } },
    });
  }
});

test('bad input is refused beside its field, and leaves no week behind', async () => {
  const secret = await scene.addProject('Secret', []);
  const good = entry(atlas, monday, 1);
  const faults: [string, ReturnType<typeof entry>][] = [
    ['entries.1.minutes', entry(atlas, tuesday, -1)],
    ['entries.1.minutes', entry(atlas, tuesday, 25)],
    ['entries.1.minutes', entry(atlas, tuesday, 1, { minutes: 1.5 })],
    ['entries.1.day', entry(atlas, '2026-02-30', 1)],
    ['entries.1.note', entry(atlas, tuesday, 1, { note: 'a\u0000b' })],
    ['entries.1', entry(atlas, '2026-03-09', 1)],
    ['entries.1', entry(secret, tuesday, 1)],
    ['entries.1', entry(2_000_000_000, tuesday, 1)],
    ['entries.0', entry(atlas, monday, 2)],
  ];

  for (const [field, fault] of faults) expect(await save(worker, good, fault)).toMatchObject(refusal('invalid', field));
  expect(await as(worker).get(weekPath(worker, 'today'))).toMatchObject(refusal('invalid', 'day'));
  expect(await sql('table timesheets')).toEqual([]);
});

test("an archived project's hours can be lessened, but not added to", async () => {
  await save(worker, entry(atlas, monday, 8));
  await as(scene.admin).post(`/projects/${atlas}/archive`);

  expect(await save(worker, entry(atlas, monday, 9, { version: 1 }))).toMatchObject(refusal('invalid', 'entries.0'));
  expect(await save(worker, entry(atlas, monday, 7, { version: 1 }))).toMatchObject(
    success({ minutes: 420, projects: [{ archived: true }] }),
  );
});

test('a week holds a limited number of projects', async () => {
  const projects = await sql(
    `insert into projects (code, name, sort_name, search_text, owner_id)
     select n, n, n, n, $1 from generate_series(1, $2) n returning id`,
    worker.id,
    hoursLimits.projectsPerWeek,
  );

  expect(await save(worker, ...projects.map(({ id }) => entry(id, monday, 0.25)))).toMatchObject(success());
  expect(await save(worker, entry(atlas, tuesday, 1))).toMatchObject(refusal('limitReached'));
});
