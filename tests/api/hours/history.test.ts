import { addDays, todayIn, weekOf } from '../../../contract/weeks';
import { addPerson, as, sql, startForEachTest, type TestPerson } from '../../support/api';
import { addHoursScene, entry, monday, readWeek, save, submitted, weekPath } from '../../support/api/hours';

startForEachTest();

test('an empty week suggests those projects of the week before on which hours can still be recorded', async () => {
  const { worker, lead, atlas, beacon, addProject } = await addHoursScene();
  const left = await addProject('Left');
  const next = addDays(monday, 7);
  await save(
    worker,
    entry(atlas, monday, 1),
    entry(atlas, addDays(monday, 6), 1),
    entry(beacon, monday, 1),
    entry(left, monday, 1),
  );
  await sql(`update projects set archived = true where id = ${beacon}`);
  await sql(`delete from project_members where project_id = ${left} and person_id = ${worker.id}`);

  expect(await readWeek(worker, next)).toMatchObject({ projects: [], suggestedProjects: [{ name: 'Atlas' }] });
  expect((await readWeek(worker, addDays(next, 7))).suggestedProjects).toEqual([]);
  expect((await as(lead).get(weekPath(worker, next))).data).not.toHaveProperty('suggestedProjects');

  await save(worker, entry(atlas, next, 2));
  expect(await readWeek(worker, next)).not.toHaveProperty('suggestedProjects');
});

test("a person's recent weeks are listed newest first, to those whose scope covers them", async () => {
  const { worker, colleague, lead, atlas } = await addHoursScene();
  const [hr, finance] = [await addPerson({ roles: ['hr'] }), await addPerson({ roles: ['finance'] })];
  const weeksAgo = (count: number) => addDays(weekOf(todayIn('UTC')).start, -7 * count);
  for (const count of [1, 3, 8]) await save(worker, entry(atlas, weeksAgo(count), count));
  await submitted(worker, weeksAgo(2));
  await save(worker, entry(atlas, weeksAgo(4), 0));
  async function hoursSeenBy(reader: TestPerson) {
    const { data } = await as(reader).get(`/hours/${worker.id}/weeks`);
    return data.items.map(({ minutes }: { minutes: number }) => minutes / 60);
  }

  for (const reader of [worker, lead, hr]) expect(await hoursSeenBy(reader)).toEqual([1, 0, 3]);
  for (const reader of [colleague, finance]) expect(await hoursSeenBy(reader)).toEqual([]);
});
