import { sql } from 'drizzle-orm';
import { apiPrefix } from '../contract/route';
import type { Db } from '../server/platform/database/open';
import { type Session, withCompany } from './company';
import type { Figure } from './figures';
import { peakDuring, residentMegabytes } from './memory';

const headCount = 5000;
const firstMonday = '2025-12-29';

const files = [
  { name: 'people as XLSX', path: 'people', seconds: 3 },
  { name: 'heatmap', path: 'heatmap?year=2026', seconds: 10 },
  { name: '100,000 hours as CSV', path: 'hours?format=csv', seconds: 10 },
  { name: '100,000 hours as XLSX', path: 'hours', seconds: 20 },
];

/** Weekly sums for a year, and entries for 20 days. */
async function addHours(db: Db): Promise<void> {
  await db.execute(sql`
    insert into timesheets (person_id, week_start, minutes)
    select id, ${firstMonday}::date + 7 * week, 1800 + (id * 131 + week * 257) % 3300
    from people, generate_series(0, 52) week`);
  await db.execute(sql`
    insert into time_entries (person_id, day, project_id, version, minutes)
    select id, ${firstMonday}::date + day, (select min(id) from projects), 1, 300 + (id + day) % 300
    from people, generate_series(0, 19) day`);
  await db.execute(sql`vacuum analyze`);
}

async function timed(work: () => Promise<unknown>): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

async function download({ origin, token }: Session, path: string): Promise<void> {
  const response = await fetch(`${origin}${apiPrefix}/exports/${path}`, {
    headers: { authorization: `Bearer ${token}` },
  });
  if (!response.ok) throw new Error(`${path}: ${await response.text()}`);
  await response.body?.pipeTo(new WritableStream());
}

/** How long somebody else waits at worst. */
async function longestWaitDuring({ get }: Session, work: Promise<unknown>): Promise<number> {
  let isDone = false;
  let longest = 0;
  async function ask(): Promise<void> {
    while (!isDone) longest = Math.max(longest, await timed(() => get('/health', {})));
  }
  await Promise.all([ask(), work.finally(() => (isDone = true))]);
  return longest;
}

export function benchmarkExports(): Promise<Figure[]> {
  return withCompany(
    headCount,
    async (signIn, { db, serverPid }) => {
      await addHours(db);
      const session = await signIn('administrator');
      const idle = await residentMegabytes(serverPid);
      const figures: Figure[] = [];
      for (const { name, path, seconds } of files) {
        const work = timed(() => download(session, path));
        const [wait, peak] = await Promise.all([longestWaitDuring(session, work), peakDuring(serverPid, work)]);
        figures.push(
          { name: `exports: ${name}`, milliseconds: await work, goal: seconds * 1000 },
          { name: `exports: ${name}, others' longest wait`, milliseconds: wait, goal: 500 },
          { name: `exports: ${name}, memory above idle`, megabytes: peak - idle, goal: 200 },
        );
      }
      return figures;
    },
    { withHours: false },
  );
}
