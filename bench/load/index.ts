import { setMaxListeners } from 'node:events';
import { setTimeout } from 'node:timers/promises';
import { type Backstage, withCompany } from '../company';
import { type Figure, percentileOf } from '../figures';
import { residentMegabytes } from '../memory';
import { addPaymentHistory } from '../payment-history';
import { Tally } from './client';
import { signInUsers, work } from './users';

export interface LoadOptions {
  users: number;
  minutes: number;
}

/** For profiling: where the time goes. */
function printRoutes({ times, errors, events }: Tally, minutes: number): void {
  const rows = [...times].map(([route, taken]) => ({
    route,
    perSecond: Number((taken.length / (minutes * 60)).toFixed(1)),
    median: Math.round(percentileOf(taken, 50)),
    p95: Math.round(percentileOf(taken, 95)),
  }));
  console.table(rows.sort((a, b) => b.p95 - a.p95));
  console.error(`${events} events.`, ...new Set(errors));
}

export async function measureLoad(
  origin: string,
  { db, serverPid }: Pick<Backstage, 'db' | 'serverPid'>,
  { users: userCount, minutes }: LoadOptions,
): Promise<Figure[]> {
  const tally = new Tally();
  const users = await signInUsers(origin, db, tally, userCount);
  tally.times.clear();

  const stop = new AbortController();
  setMaxListeners(0, stop.signal);
  const working = Promise.all(users.map((user) => work(user, tally, stop.signal)));
  const memory: number[] = [];
  for (let sample = 0; sample < minutes * 6; sample++) {
    await setTimeout(10_000);
    memory.push(Math.round(await residentMegabytes(serverPid)));
  }
  stop.abort();
  await working;
  printRoutes(tally, minutes);
  console.error('Resident MB, every 10 s:', memory.join(' '));

  // The first fifth is for compiling code and filling caches.
  const medianOfFifth = (index: number): number =>
    percentileOf(memory.slice((memory.length * index) / 5, (memory.length * (index + 1)) / 5), 50);
  const name = (what: string): string => `load, ${users.length} users: ${what}`;
  return [
    { name: name('errors'), count: tally.errors.length, goal: 1 },
    { name: name('95th percentile'), milliseconds: percentileOf([...tally.times.values()].flat(), 95), goal: 200 },
    { name: name('peak resident memory'), megabytes: Math.max(...memory), goal: 400 },
    {
      name: name('late memory, against early + 10%'),
      megabytes: medianOfFifth(4),
      goal: Math.round(medianOfFifth(1) * 1.1),
    },
  ];
}

export function benchmarkLoad(options: LoadOptions): Promise<Figure[]> {
  return withCompany(10_000, async (signIn, backstage) => {
    await addPaymentHistory(backstage.db, 200_000);
    return measureLoad((await signIn('employee')).origin, backstage, options);
  });
}
