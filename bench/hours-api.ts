import { sql } from 'drizzle-orm';
import type { Heatmap } from '../contract/hours';
import { weekOf } from '../contract/weeks';
import { timeEntries } from '../server/features/hours';
import type { Db } from '../server/platform/database/open';
import { withCompany } from './company';
import type { Figure } from './figures';
import { peakDuring, residentMegabytes } from './memory';

const headCounts = { small: 1000, usual: 5000, large: 10_000 };
const warmUps = 2;
const samples = 9;
const seedGoal = 60_000;

/** Last year is a whole one, on whatever day this runs. */
const year = new Date().getFullYear() - 1;

interface Reading {
  seed: number;
  api: number;
  /** The server's peak, above its idle size. */
  megabytes: number;
}

/** The median time of each piece of work. They take turns, so that a busy spell on the machine slows them alike. */
async function mediansOf(...works: (() => Promise<unknown>)[]): Promise<number[]> {
  const series = works.map((work) => ({ work, times: [] as number[] }));
  for (let run = 0; run < warmUps + samples; run++) {
    for (const { work, times } of series) {
      const start = performance.now();
      await work();
      times.push(performance.now() - start);
    }
  }
  return series.map(({ times }) => times.slice(warmUps).sort((a, b) => a - b)[Math.floor(samples / 2)] as number);
}

async function groupEntries(db: Db): Promise<{ minutes: number }[]> {
  const { rows } = await db.execute<{ minutes: number }>(sql`
    select person_id, extract(week from day)::integer as week, sum(minutes)::integer as minutes from time_entries
    where day between ${weekOf(`${year}-01-04`).start} and ${weekOf(`${year}-12-28`).end}
    group by 1, 2`);
  return rows;
}

function sumOf(numbers: number[]): number {
  return numbers.reduce((sum, number) => sum + number, 0);
}

async function requireSameTotal({ people }: Heatmap, db: Db): Promise<void> {
  const total = sumOf((await groupEntries(db)).map(({ minutes }) => minutes));
  if (total === 0 || total !== sumOf(people.flatMap(({ minutes }) => minutes))) {
    throw new Error('The heatmap does not add up to the entries');
  }
}

function measure(headCount: number): Promise<Reading & { baseline?: number }> {
  return withCompany(headCount, async (signIn, { db, serverPid, seedMilliseconds }) => {
    // Autovacuum would otherwise set in halfway through.
    await db.execute(sql`vacuum analyze`);
    const { get } = await signIn('administrator');
    const load = (): Promise<Heatmap> => get('/hours/heatmap', { year });

    const idle = await residentMegabytes(serverPid);
    const first = load();
    const megabytes = (await peakDuring(serverPid, first)) - idle;
    await requireSameTotal(await first, db);
    console.error(`${headCount} people have ${await db.$count(timeEntries)} entries`);

    const rivals = headCount === headCounts.usual ? [() => groupEntries(db)] : [];
    const [api = Number.NaN, baseline] = await mediansOf(load, ...rivals);
    return { seed: seedMilliseconds, api, baseline, megabytes };
  });
}

export async function benchmarkHoursApi(): Promise<Figure[]> {
  const { small, usual, large } = headCounts;
  const [few, some, many] = [await measure(small), await measure(usual), await measure(large)];
  const { baseline = Number.NaN } = some;
  const grown = (figure: number): number => Math.floor((figure * large) / small);
  return [
    { name: `seeding ${usual} people`, milliseconds: some.seed, goal: seedGoal },
    {
      name: `heatmap API, ${usual} people, against GROUP BY in ${baseline.toFixed(0)} ms`,
      milliseconds: some.api,
      goal: Math.floor(baseline / 4),
    },
    {
      name: `heatmap API, ${large} people, against ${few.api.toFixed(1)} ms for ${small}`,
      milliseconds: many.api,
      goal: grown(few.api),
    },
    {
      name: `heatmap API, memory for ${large} people, against ${few.megabytes.toFixed(1)} MB for ${small}`,
      megabytes: many.megabytes,
      goal: grown(few.megabytes),
    },
  ];
}
