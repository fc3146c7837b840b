import type { Heatmap } from '../../../contract/hours';
import { resetDemo, seedEmptyDatabase } from '../../../mock/demo/database';
import {
  addSession,
  as,
  backdesk,
  column,
  emptyDatabaseForEachTest,
  setToday,
  sql,
  startServer,
  success,
} from '../../support/api';
import { dataOf } from '../../support/api/payments';

emptyDatabaseForEachTest();

async function account(id: number) {
  const [person] = await sql('select id, sign_in_epoch as "signInEpoch" from people where id = $1', id);
  return as(await addSession(person));
}

test('the demo has two years of believable hours, and something to do for its accounts', async () => {
  setToday('2026-11-18T04:00:00Z');
  await seedEmptyDatabase(backdesk.database, 120);
  await startServer();
  const [admin, head, employee] = [await account(1), await account(2), await account(5)];
  const { heatmapLimits } = dataOf(await admin.get('/settings'));

  for (const year of [2025, 2026]) {
    const { people }: Heatmap = dataOf(await admin.get('/hours/heatmap', { year }));
    const bandOf = (minutes: number) => heatmapLimits.filter((limit: number) => minutes >= limit * 60).length;
    const rows = people.map(({ minutes }) => minutes.map((sum) => (sum > 0 ? bandOf(sum) : ' ')).join(''));
    expect(new Set(rows.join(''))).toEqual(new Set(' 01234567'));
    expect(rows).toContainEqual(expect.stringMatching(/[4-7]{6}/));
    expect(rows).toContainEqual(expect.stringMatching(/^ {8,}\d/));
    expect(rows).toContainEqual(expect.stringMatching(/\d {12,}$/));
  }

  const faults = await sql(`
    select day from time_entries entry join people on id = person_id
    where day < hired_on or day >= '2026-11-18' or day in ('2026-02-17', '2026-10-01')
      or (person_id, project_id) not in (select person_id, project_id from project_members)
    union all
    select week_start from timesheets full join (
      select person_id, date_trunc('week', day)::date as week_start, sum(minutes) from time_entries group by 1, 2
    ) sums using (person_id, week_start)
    where minutes is distinct from coalesce(sum, 0) or decided_by_id = person_id`);
  expect(faults).toEqual([]);
  expect(await sql('select distinct status from timesheets')).toHaveLength(4);
  expect(
    await sql("select from pg_constraint where conrelid = 'time_entries'::regclass and contype = 'f'"),
  ).toHaveLength(2);

  expect(column(await head.get('/hours/waiting'), 'person')).toContainEqual(expect.objectContaining({ id: 5 }));
  expect(await employee.get('/hours/missing')).toMatchObject(success([{ week: { start: '2026-11-02' } }]));
  expect(await employee.post('/hours/5/weeks/2026-11-02/submit', { version: 0 })).toMatchObject(success());
});

test('the same day gives the same hours, also at the very start of a year', async () => {
  const hours = () =>
    sql('select * from time_entries join timesheets using (person_id) where day = week_start order by id, project_id');
  setToday('2027-01-04T01:00:00Z');
  await seedEmptyDatabase(backdesk.database, 5);
  const seeded = await hours();

  jest.setSystemTime(new Date('2027-01-04T12:00:00Z'));
  await resetDemo(backdesk.database, 5);

  expect(seeded.length).toBeGreaterThan(200);
  expect(await hours()).toEqual(seeded);
});
