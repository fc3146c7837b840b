import fc from 'fast-check';
import type { Timesheet } from '../../../contract/hours';
import { addDays, daysBetween, weekOf, weeksOfYear } from '../../../contract/weeks';
import {
  as,
  backdesk,
  serveBackdesk,
  setToday,
  sql,
  startForEachTest,
  success,
  type TestPerson,
} from '../../support/api';
import { act, addHoursScene, entry, save, submitted, weekPath } from '../../support/api/hours';
import { dataOf } from '../../support/api/payments';

startForEachTest();

async function missingWeeksOf(person: TestPerson) {
  return dataOf(await as(person).get('/hours/missing')).map(({ week, status }: Timesheet) => `${week.week} ${status}`);
}

test("any day's week is PostgreSQL's ISO week", async () => {
  const anyDay = fc.nat(daysBetween('1900-01-01', '2199-12-31')).map((days) => addDays('1900-01-01', days));
  const aroundNewYear = fc
    .tuple(fc.integer({ min: 1901, max: 2199 }), fc.integer({ min: -7, max: 7 }))
    .map(([year, days]) => addDays(`${year}-01-01`, days));

  await fc.assert(
    fc.asyncProperty(fc.array(fc.oneof(anyDay, aroundNewYear), { size: 'medium', maxLength: 100 }), async (days) => {
      const weeks = await sql(
        `select extract(isoyear from day)::int as year, extract(week from day)::int as week,
           date_trunc('week', day)::date::text as start, (date_trunc('week', day)::date + 6)::text as end
         from unnest($1::timestamp[]) day`,
        days,
      );
      expect(days.map(weekOf)).toEqual(weeks);
    }),
    { seed: 2026, numRuns: 60 },
  );
});

test('every year has the weeks that PostgreSQL gives it', async () => {
  const years = await sql(`
    select extract(isoyear from day)::int as year, string_agg(day::date::text, ' ' order by day) as starts
    from generate_series(timestamp '1900-01-01', '2199-12-29', '7 days') day group by 1`);

  expect(years).toHaveLength(300);
  for (const { year, starts } of years) {
    expect(
      weeksOfYear(year)
        .map(({ start }) => start)
        .join(' '),
    ).toBe(starts);
  }
});

test.each([
  ['America/Los_Angeles', 'Pacific/Kiritimati'],
  ['Pacific/Auckland', 'America/Santiago'],
])('hours stay on their day and in their week, on a server in %s for a company in %s', async (serverZone, timeZone) => {
  const { admin, worker, atlas } = await addHoursScene();
  await as(admin).patch('/settings', { version: 1, timeZone });
  const server = await serveBackdesk({
    DATABASE_URL: backdesk.url,
    TZ: serverZone,
    PGOPTIONS: `-c timezone=${serverZone}`,
  });
  const client = as(worker).at(server);
  // The year's ends, and the days on which clocks change in Los Angeles, Auckland and, at midnight, Santiago.
  const weekOfDay = {
    '2025-12-29': 1,
    '2026-03-08': 10,
    '2026-03-09': 11,
    '2026-09-27': 39,
    '2026-04-05': 14,
    '2026-09-06': 36,
    '2026-11-01': 44,
    '2027-01-01': 53,
  };

  const minutes = Array(53).fill(0);
  for (const [day, week] of Object.entries(weekOfDay)) {
    expect(await client.patch(weekPath(worker, day), { entries: [entry(atlas, day, 24)] })).toMatchObject(
      success({ week: { year: 2026, week }, entries: [{ day, minutes: 1440 }] }),
    );
    minutes[week - 1] = 1440;
  }

  const heatmapOf = async (year: number) => dataOf(await client.get('/hours/heatmap', { year }));
  const { weeks, people } = await heatmapOf(2026);
  expect(weeks.at(-1)).toEqual({ week: 53, start: '2026-12-28', end: '2027-01-03' });
  expect(people).toMatchObject([{ minutes }]);
  for (const year of [2025, 2027])
    expect((await heatmapOf(year)).people).toMatchObject([{ minutes: Array(52).fill(0) }]);
});

test("a week, and a year, end at the company's midnight", async () => {
  setToday('2027-01-03T20:00:00Z');
  const { admin, worker } = await addHoursScene();
  await submitted(admin, '2026-12-21');

  expect(await missingWeeksOf(worker)).toEqual(['52 open', '53 open']);
  expect(await as(worker).get('/hours/heatmap')).toMatchObject(success({ year: 2027 }));

  await as(admin).patch('/settings', { version: 1, timeZone: 'America/Los_Angeles' });
  expect(await missingWeeksOf(worker)).toEqual(['52 open']);
  expect(await as(worker).get('/hours/heatmap')).toMatchObject(success({ year: 2026 }));
});

test('missing weeks are the last twelve that are not handed in, since hiring and since hours were first kept', async () => {
  setToday('2026-04-01T04:00:00Z');
  const { admin, lead, worker, colleague, atlas } = await addHoursScene();
  expect(await missingWeeksOf(worker)).toEqual([]);

  await submitted(admin, '2025-06-02');
  await sql("update people set hired_on = '2026-02-27' where id = $1", worker.id);
  await save(worker, entry(atlas, '2026-03-02', 8));
  await act(lead, 'return', await submitted(worker, '2026-03-09'));
  await act(lead, 'approve', await submitted(worker, '2026-03-16'));
  await submitted(worker, '2026-03-23');

  expect(await missingWeeksOf(worker)).toEqual(['9 open', '10 open', '11 returned']);
  expect(await missingWeeksOf(colleague)).toEqual(Array.from({ length: 12 }, (_, index) => `${index + 2} open`));
});
