import { setMaxListeners } from 'node:events';
import { setTimeout } from 'node:timers/promises';
import { type Backstage, withCompany } from '../company';
import { type Figure, percentileOf } from '../figures';
import { residentMegabytes } from '../memory';
import { Tally } from './client';
import { signInUsers, userCount, work } from './users';

const minutes = 10;

function mean(values: number[]): number {
  return values.reduce((sum, value) => sum + value, 0) / values.length;
}

/** For profiling: where the time goes. */
function printRoutes({ times, errors, events }: Tally): void {
  const rows = [...times].map(([route, taken]) => ({
    route,
    perSecond: Number((taken.length / (minutes * 60)).toFixed(1)),
    median: Math.round(percentileOf(taken, 50)),
    p95: Math.round(percentileOf(taken, 95)),
  }));
  console.table(rows.sort((a, b) => b.p95 - a.p95));
  console.error(`${events} events.`, ...new Set(errors));
}

async function measureLoad(origin: string, { db, serverPid, retainedMegabytes }: Backstage): Promise<Figure[]> {
  const tally = new Tally();
  const users = await signInUsers(origin, db, tally);
  tally.times.clear();

  const stop = new AbortController();
  setMaxListeners(0, stop.signal);
  const working = Promise.all(users.map((user) => work(user, tally, stop.signal)));
  const memory: { minute: number; resident: number; retained: number }[] = [];
  for (let minute = 1; minute <= minutes; minute++) {
    await setTimeout(60_000);
    memory.push({ minute, resident: await residentMegabytes(serverPid), retained: await retainedMegabytes() });
  }
  stop.abort();
  await working;
  printRoutes(tally);
  console.table(
    memory.map(({ minute, resident, retained }) => ({
      minute,
      resident: Math.round(resident),
      retained: Math.round(retained),
    })),
  );

  // The first two minutes are for compiling code and filling caches.
  const retained = memory.map((sample) => sample.retained);
  const [early, late] = [mean(retained.slice(2, 4)), mean(retained.slice(-2))];
  const name = (what: string): string => `load, ${userCount} users: ${what}`;
  return [
    { name: name('errors'), count: tally.errors.length, goal: 1 },
    { name: name('95th percentile'), milliseconds: percentileOf([...tally.times.values()].flat(), 95), goal: 200 },
    { name: name('retained memory, against early + 10%'), megabytes: late, goal: Math.round(early * 1.1) },
  ];
}

export function benchmarkLoad(): Promise<Figure[]> {
  return withCompany(10_000, async (signIn, backstage) => measureLoad((await signIn('employee')).origin, backstage));
}
