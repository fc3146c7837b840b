import { sql } from 'drizzle-orm';
import PgBoss from 'pg-boss';
import type { Db } from '../database/open';
import { lock, only } from '../database/sql';

// The queue has a schema of its own. Where the database's user may not create one, it lives beside Backdesk's tables.

type Places = { home: string; own: string; installed: string | null; mayCreateSchema: boolean };

async function readPlaces(db: Db): Promise<Places> {
  const { rows } = await db.execute<Places>(sql`
    select home, own, has_database_privilege(current_database(), 'create') as "mayCreateSchema",
      (select nspname from pg_proc join pg_namespace schema on schema.oid = pronamespace
        where proname = 'create_queue' and nspname in (home, own) limit 1) as installed
    from (select nspname::text as home from pg_class join pg_namespace schema on schema.oid = relnamespace
        where pg_class.oid = 'installation'::regclass) tables,
      concat('backdesk_jobs', '_' || left(md5(nullif(home, 'public')), 8)) own`);
  return only(rows);
}

/** Null until a server has started on the database. */
export async function findQueueSchema(db: Db): Promise<string | null> {
  return (await readPlaces(db)).installed;
}

export function installQueue(pool: Db): Promise<string> {
  return pool.transaction(async (db) => {
    await lock(db, 'job queue');
    const { home, own, installed, mayCreateSchema } = await readPlaces(db);
    if (installed) return installed;
    const schema = mayCreateSchema ? own : home;
    const plan = PgBoss.getConstructionPlans(schema).replace(/^\s*(BEGIN|COMMIT);$/gm, '');
    // PostgreSQL asks for the right to create a schema even where one exists.
    await db.execute(sql.raw(mayCreateSchema ? plan : plan.replace(`CREATE SCHEMA IF NOT EXISTS ${home}`, '')));
    return schema;
  });
}

/** pg-boss's tables: its fixed ones, and a partition for each queue. */
export function isQueueTable(name: string): boolean {
  return /^(version|queue|schedule|subscription|job|archive|j[0-9a-f]{56})$/.test(name);
}
