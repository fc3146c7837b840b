import { sql } from 'drizzle-orm';
import { OperatorError } from '../operator-error';
import { type Migration, readMigrations } from './migration-files';
import type { Database, Db } from './open';
import { enterHomeSchema, readHomeSchema } from './schema';
import { lock, only } from './sql';

// A schema's version is the number of its last migration, and 0 before the first.

function migrationsUpTo(version: number): Migration[] {
  return readMigrations().slice(0, version);
}

export function latestSchemaVersion(): number {
  return readMigrations().length;
}

/** The names of what the migrations up to `version` create, as opposed to whatever else shares the database. */
export function createdUpTo(version: number, kind: 'table' | 'function'): string[] {
  const scripts = migrationsUpTo(version).map(({ script }) => script);
  const created = scripts.flatMap((script) => [...script.matchAll(new RegExp(`^create ${kind} (\\w+)`, 'gm'))]);
  return created.map(([, name]) => name as string);
}

export const schemaLock = 'migrations';

/** Servers that start together take turns, and no backup or restore meets a schema that is changing. */
export function lockSchema(transaction: Db): Promise<void> {
  return lock(transaction, schemaLock);
}

/** Refuses a schema from a later release, whose rules this one doesn't know. */
export async function readSchemaVersion(db: Db): Promise<number> {
  if (!(await readHomeSchema(db)).isInstalled) return 0;
  const { rows } = await db.execute<{ version: string | null }>(sql`select max(created_at) as version from migrations`);
  const [version, latest] = [Number(only(rows).version), latestSchemaVersion()];
  if (version <= latest) return version;
  throw new OperatorError(
    `This database is newer than this release of Backdesk: its schema has version ${version}, and this release knows ` +
      `${latest}. Install the newer release, or restore a backup from before the upgrade into an empty database.`,
  );
}

async function startSchema(transaction: Db): Promise<void> {
  const { name, tables } = await readHomeSchema(transaction);
  const taken = ['migrations', ...createdUpTo(Infinity, 'table')].find((table) => tables.includes(table));
  if (taken) {
    throw new OperatorError(
      `The schema ${name} already has a table named ${taken}. Give Backdesk a database or a schema of its own.`,
    );
  }
  await transaction.execute(
    sql`create table migrations (id serial primary key, hash text not null, created_at bigint)`,
  );
}

/** Under `lockSchema`. Drizzle's own migrator can neither stop at a version nor join a transaction, as a restore must. */
export async function applyMigrations(transaction: Db, upTo = Infinity): Promise<void> {
  const applied = await readSchemaVersion(transaction);
  await enterHomeSchema(transaction);
  if (applied === 0) await startSchema(transaction);
  for (const { script, hash, version } of migrationsUpTo(upTo).slice(applied)) {
    await transaction.execute(sql.raw(script));
    await transaction.execute(sql`insert into migrations (hash, created_at) values (${hash}, ${version})`);
  }
}

/** Applies the missing migrations, all or none. */
export async function migrate({ db }: Database): Promise<void> {
  // Without the lock, a start needn't wait for a backup.
  if ((await readSchemaVersion(db)) === latestSchemaVersion()) return;
  await db.transaction(async (transaction) => {
    await lockSchema(transaction);
    await applyMigrations(transaction);
  });
}
