import { setTimeout } from 'node:timers/promises';
import { backdesk, onCleanUp, sql } from './backdesk';

const patienceMilliseconds = 30_000;

/** Lets an SQL interval such as '10 minutes' pass, by moving back every instant but those of the audit log. */
export async function letPass(interval: string) {
  const columns = await sql(`
    select table_name, column_name from information_schema.columns
    where table_schema = 'public' and data_type = 'timestamp with time zone' and table_name <> 'audit_log'`);
  for (const { table_name: table, column_name: column } of columns) {
    await sql(`update ${table} set ${column} = ${column} - $1::interval`, interval);
  }
}

/** Repeats `check` until it passes, for what the server does after it has replied. */
export async function eventually<Result>(check: () => Result | Promise<Result>) {
  const deadline = Date.now() + patienceMilliseconds;
  while (Date.now() < deadline) {
    try {
      return await check();
    } catch {
      await setTimeout(5);
    }
  }
  return check();
}

/** Keeps `table` from being written until `release`. Every change writes to `audit_log`, just before it commits. */
export async function holdWrites(table = 'audit_log') {
  const client = await backdesk.database.pool.connect();
  await client.query(`begin; lock table ${table} in share mode`);
  let held = true;
  function release() {
    if (held) client.release(true);
    held = false;
  }
  onCleanUp(release);
  return {
    /** Resolves once this many requests wait for a lock, be it this one or each other's. */
    untilWaiting: (count: number) =>
      eventually(async () => {
        const waiting = await sql(`
          select from pg_stat_activity where datname = current_database() and cardinality(pg_blocking_pids(pid)) > 0`);
        expect(waiting).toHaveLength(count);
      }),
    release,
  };
}

/** Makes up to ten requests overlap for certain: they start in order, and none commits until all are under way. */
export async function overlapping<Result>(requests: (() => Promise<Result>)[], table?: string) {
  const hold = await holdWrites(table);
  const replies: Promise<Result>[] = [];
  for (const request of requests) await hold.untilWaiting(replies.push(request()));
  hold.release();
  return Promise.all(replies);
}

/** Stops the calendar of this process, and so of the servers in it. Timers run on, and so does the database's clock. */
export function setToday(instant: string) {
  jest.useFakeTimers({
    now: new Date(instant),
    doNotFake: [
      'nextTick',
      'queueMicrotask',
      'hrtime',
      'performance',
      'setImmediate',
      'clearImmediate',
      'setTimeout',
      'clearTimeout',
      'setInterval',
      'clearInterval',
    ],
  });
  onCleanUp(() => jest.useRealTimers());
}
