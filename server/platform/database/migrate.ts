import { join } from 'node:path';
import { drizzle } from 'drizzle-orm/node-postgres';
import { migrate as applyMigrations } from 'drizzle-orm/node-postgres/migrator';
import { packageRoot } from '../package-root';
import type { Database } from './open';

const migrations = {
  migrationsFolder: join(packageRoot, 'server', 'migrations'),
  migrationsSchema: 'public',
  migrationsTable: 'migrations',
};

/** Applies the missing migrations in one transaction. Servers that start together take turns. */
export async function migrate({ pool }: Database): Promise<void> {
  const client = await pool.connect();
  try {
    await client.query("select pg_advisory_lock(hashtextextended('migrations', 0))");
    await applyMigrations(drizzle(client), migrations);
  } finally {
    // Closing the connection frees the lock, whatever state a failure left it in.
    client.release(true);
  }
}
