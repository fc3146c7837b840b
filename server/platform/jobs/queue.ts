import { sql } from 'drizzle-orm';
import PgBoss from 'pg-boss';
import type { Db } from '../database/open';
import { findQueueSchema } from './schema';

/** pg-boss writes its parameters as `$1`, and Drizzle takes them as values in the text. */
function through(db: Db): PgBoss.Db {
  return {
    executeSql(text, values) {
      const parts = text.split(/\$(\d+)/);
      const chunks = parts.map((part, index) =>
        index % 2 ? sql.param(values[Number(part) - 1] ?? null) : sql.raw(part),
      );
      return db.execute(sql.join(chunks));
    },
  };
}

/**
 * A job only prompts work that is recorded in a table of ours. So backups can leave the queue out, a job may run twice,
 * and a periodic sweep makes up for one that was lost.
 */
export class Queue<Data extends object> {
  constructor(readonly name: string) {}

  /** In the caller's transaction: the jobs exist if, and once, it commits. Those that no server works on are dropped. */
  async add(db: Db, jobs: Data[], delaySeconds = 0): Promise<void> {
    const schema = jobs.length > 0 && (await findQueueSchema(db));
    if (!schema) return;
    const boss = new PgBoss({ db: through(db), schema });
    await boss.insert(jobs.map((data) => ({ name: this.name, data, startAfter: `${delaySeconds} seconds` })));
  }
}

/** For each of Backdesk's queues. */
export async function countDueJobs(db: Db): Promise<{ queue: string; count: number }[]> {
  const schema = sql.identifier((await findQueueSchema(db)) ?? '');
  const { rows } = await db.execute<{ queue: string; count: number }>(sql`
    select name as queue, (
      select count(*)::integer from ${schema}.job where name = queue.name and state < 'active' and start_after <= now())
    from ${schema}.queue where not starts_with(name, '__pgboss__')`);
  return rows;
}
