import fc from 'fast-check';
import { timesheetTransitions } from '../../../contract/choices';
import type { Heatmap, TimesheetDetail } from '../../../contract/hours';
import { addDays } from '../../../contract/weeks';
import { as, sql, startForEachTest } from '../../support/api';
import { act, addHoursScene, type HoursScene, readWeek, save } from '../../support/api/hours';
import { dataOf } from '../../support/api/payments';

const cell = fc.record({
  project: fc.constantFrom('atlas', 'beacon'),
  weekday: fc.constantFrom(0, 6),
  minutes: fc.oneof(fc.constant(0), fc.nat(600), fc.integer({ min: 721, max: 1440 }), fc.constant(1440)),
});
const cells = fc.array(cell, { minLength: 1, maxLength: 3 });
const request = fc.oneof(
  { arbitrary: cells, weight: 3 },
  { arbitrary: fc.constantFrom(...timesheetTransitions), weight: 2 },
);

/** Its requests are sent at once, all based on the week as it was before them. */
const burst = fc.record({
  person: fc.constantFrom('worker', 'colleague'),
  weekStart: fc.constantFrom('2026-12-28', '2027-01-04'),
  requests: fc.array(request, { minLength: 1, maxLength: 3 }),
});

type ValueOf<Arbitrary> = Arbitrary extends fc.Arbitrary<infer Value> ? Value : never;

let scene: HoursScene;

startForEachTest();

function send(name: ValueOf<typeof burst>['person'], week: TimesheetDetail, wanted: ValueOf<typeof request>) {
  const person = scene[name];
  if (typeof wanted === 'string')
    return act(['approve', 'return'].includes(wanted) ? scene.lead : person, wanted, week);
  const entries = wanted.map(({ project, weekday, minutes }) => {
    const [projectId, day] = [scene[project], addDays(week.week.start, weekday)];
    const saved = week.entries.find((entry) => entry.projectId === projectId && entry.day === day);
    return { projectId, day, minutes, version: saved?.version ?? null };
  });
  return save(person, ...entries);
}

async function checkSums() {
  const ofEntries = await sql(`
    select person_id as id, to_char(day, 'IYYY-FMIW') as week, sum(minutes)::int as minutes
    from time_entries group by 1, 2`);
  const ofHeatmaps = [];
  for (const year of [2026, 2027]) {
    const { people }: Heatmap = dataOf(await as(scene.lead).get('/hours/heatmap', { year }));
    const sums = people.flatMap(({ id, minutes }) =>
      minutes.map((sum, index) => ({ id, week: `${year}-${index + 1}`, minutes: sum })),
    );
    ofHeatmaps.push(...sums.filter(({ minutes }) => minutes !== 0));
  }
  expect(new Set(ofHeatmaps)).toEqual(new Set(ofEntries));
  expect(await sql('select from time_entries group by person_id, day having sum(minutes) > 1440')).toEqual([]);
}

test('after any saves and decisions, racing or not, weekly sums equal the entries and no day is over 24 hours', async () => {
  scene = await addHoursScene();
  const outcomes = new Set<string>();

  await fc.assert(
    fc.asyncProperty(fc.noBias(fc.array(burst, { minLength: 20, maxLength: 20 })), async (bursts) => {
      await sql('delete from time_entries; delete from timesheets');
      for (const { person, weekStart, requests } of bursts) {
        const week = await readWeek(scene[person], weekStart);
        const replies = await Promise.all(requests.map((wanted) => send(person, week, wanted)));
        for (const { outcome } of replies) outcomes.add(outcome);
        await checkSums();
      }
    }),
    { seed: 2026, numRuns: 2, endOnFailure: true },
  );

  expect(outcomes).toEqual(new Set(['ok', 'stale', 'invalid', 'limitReached', 'wrongStatus']));
});
