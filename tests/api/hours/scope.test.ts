import type { Heatmap } from '../../../contract/hours';
import {
  addPerson,
  addRole,
  as,
  listen,
  refusal,
  sql,
  startForEachTest,
  success,
  type TestPerson,
} from '../../support/api';
import {
  addHoursScene,
  entry,
  type HoursScene,
  monday,
  save,
  submitted,
  tuesday,
  weekPath,
} from '../../support/api/hours';
import { dataOf } from '../../support/api/payments';

let scene: HoursScene;

startForEachTest();

beforeEach(async () => {
  scene = await addHoursScene();
});

async function heatmapOf(viewer: TestPerson, query = {}): Promise<Heatmap> {
  return dataOf(await as(viewer).get('/hours/heatmap', { year: 2026, ...query }));
}

async function namesIn(viewer: TestPerson, query = {}) {
  return (await heatmapOf(viewer, query)).people.map(({ name }) => name).join(' ');
}

test("a week is read, written and heard of only within one's scope", async () => {
  const { worker, lead, chief, admin, colleague, outsider, atlas } = scene;
  const [hr, finance] = [await addPerson({ roles: ['hr'] }), await addPerson({ roles: ['finance'] })];
  const people = { worker, lead, chief, hr, admin, colleague, outsider, finance };
  const results: Record<string, unknown[]> = {};

  for (const [name, person] of Object.entries(people)) {
    const events = await listen(as(person));
    await save(worker, entry(atlas, tuesday, 0));
    results[name] = [
      (await events.topics()).includes('timesheets'),
      (await as(person).get(weekPath(worker))).outcome,
      (await as(person).patch(weekPath(worker), { entries: [entry(atlas, monday, 0)] })).outcome,
    ];
  }

  const [writes, reads, neither] = [
    [true, 'ok', 'ok'],
    [true, 'ok', 'forbidden'],
    [false, 'notFound', 'notFound'],
  ];
  expect(results).toEqual({
    worker: writes,
    admin: writes,
    lead: reads,
    chief: reads,
    hr: reads,
    colleague: neither,
    outsider: neither,
    finance: neither,
  });
  expect(await as(admin).get(weekPath({ id: 2_000_000_000 }))).toMatchObject(refusal('notFound'));
});

test('a head whose role covers only their own hours sees a week once it is put before them', async () => {
  const { outsider, otherTeam, atlas } = scene;
  const head = await addPerson({ name: 'Head', heads: otherTeam });
  const events = await listen(as(head));

  await save(outsider, entry(atlas, monday, 8));
  expect(await events.topics()).toEqual([]);
  expect(await as(head).get(weekPath(outsider))).toMatchObject(refusal('notFound'));

  await submitted(outsider);
  expect(await events.topics()).toEqual(['inbox', 'notifications', 'timesheets']);
  expect(await as(head).get(weekPath(outsider))).toMatchObject(success({ projects: [{ name: 'Atlas' }] }));
  expect(await namesIn(head)).toBe('Head');
});

test("the audit log shows hours only to those who may see everybody's", async () => {
  await save(scene.worker, entry(scene.atlas, monday, 8));
  await submitted(scene.worker);
  const auditor = await addPerson({ roles: ['departmentHead', await addRole({ 'audit.read': 'all' })] });

  const { items } = dataOf(await as(auditor).get('/audit', { recordType: 'timesheets' }));

  expect(items.map(({ after }: { after: object }) => after)).toEqual([{ status: 'submitted' }, {}]);
});

test("the heatmap covers a department with all below it, within the viewer's scope", async () => {
  const { worker, lead, chief, company, team, otherTeam } = scene;

  expect(await namesIn(chief, { departmentId: company.id })).toBe('Admin Chief Colleague Lead Outsider Worker');
  expect(await namesIn(chief, { departmentId: team.id })).toBe('Colleague Lead Worker');
  expect(await namesIn(lead)).toBe('Colleague Lead Worker');
  expect(await namesIn(lead, { departmentId: company.id })).toBe('Colleague Lead Worker');
  expect(await namesIn(lead, { departmentId: otherTeam.id })).toBe('');
  expect(await namesIn(worker, { departmentId: team.id })).toBe('Worker');
  expect(await as(chief).get('/hours/heatmap', { year: 26 })).toMatchObject(refusal('invalid', 'year'));
});

test('it shows leavers in the years that they worked, and joiners from the year that they came', async () => {
  const { worker, lead, colleague, team, atlas } = scene;
  await save(worker, entry(atlas, '2025-06-02', 8));
  await submitted(worker);
  await sql('update people set active = false where id = $1', worker.id);
  await sql("update people set hired_on = '2026-02-01' where id = $1", colleague.id);

  expect(await namesIn(lead, { departmentId: team.id, year: 2025 })).toBe('Lead Worker');
  expect(await namesIn(lead, { departmentId: team.id, year: 2026 })).toBe('Colleague Lead');
});

test('a row has the longest possible week, and what a search by name needs but no address', async () => {
  const person = await addPerson({
    name: '张伟',
    staffNumber: '007',
    email: 'secret@example.com',
    roles: ['administrator'],
  });
  await save(person, ...[2, 3, 4, 5, 6, 7, 8].map((day) => entry(scene.atlas, `2026-03-0${day}`, 24)));

  expect((await heatmapOf(person)).people.at(-1)).toEqual({
    id: person.id,
    name: '张伟',
    staffNumber: '007',
    department: null,
    spellings: '张伟 zhangwei zw 007',
    minutes: Array(53)
      .fill(0)
      .with(9, 168 * 60),
  });
});
