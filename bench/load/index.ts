import { setMaxListeners } from 'node:events';
import { setTimeout } from 'node:timers/promises';
import { type Backstage, withCompany } from '../company';
import { type Figure, percentileOf } from '../figures';
import { residentMegabytes } from '../memory';
import { Tally } from './client';
import { signInUsers, userCount, work } from './users';

const sampleMilliseconds = 2000;

function mean(values: number[]): number {
  return values.reduce((sum, value) => sum + value, 0) / values.length;
}

/** For profiling: where the time goes. */
function printRoutes({ times, errors, events }: Tally, seconds: number): void {
  const rows = [...times].map(([route, taken]) => ({
    route,
    perSecond: Number((taken.length / seconds).toFixed(1)),
    median: Math.round(percentileOf(taken, 50)),
    p95: Math.round(percentileOf(taken, 95)),
  }));
  console.table(rows.sort((a, b) => b.p95 - a.p95));
  console.error(`${events} events.`, ...new Set(errors));
}

export async function measureLoad(
  origin: string,
  { db, serverPid }: Pick<Backstage, 'db' | 'serverPid'>,
  minutes: number,
): Promise<Figure[]> {
  const tally = new Tally();
  const users = await signInUsers(origin, db, tally);
  tally.times.clear();

  const signal = AbortSignal.timeout(minutes * 60_000);
  setMaxListeners(0, signal);
  const working = Promise.all(users.map((user) => work(user, tally, signal)));
  const memory: number[] = [];
  while (!signal.aborted)
    memory.push((await Promise.all([residentMegabytes(serverPid), setTimeout(sampleMilliseconds)]))[0]);
  await working;
  printRoutes(tally, minutes * 60);

  // The first fifth is for the heap to reach its working size.
  const fifth = Math.ceil(memory.length / 5);
  const [early, late] = [mean(memory.slice(fifth, 2 * fifth)), mean(memory.slice(-fifth))];
  const name = (what: string): string => `load, ${userCount} users: ${what}`;
  return [
    { name: name('errors'), count: tally.errors.length, goal: 1 },
    { name: name('95th percentile'), milliseconds: percentileOf([...tally.times.values()].flat(), 95), goal: 200 },
    { name: name('final memory, against early + 10%'), megabytes: late, goal: Math.round(early * 1.1) },
  ];
}

export function benchmarkLoad(): Promise<Figure[]> {
  return withCompany(10_000, async (signIn, backstage) =>
    measureLoad((await signIn('employee')).origin, backstage, 10),
  );
}
