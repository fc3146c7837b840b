import { pipeline } from 'node:stream/promises';
import { createGunzip } from 'node:zlib';
import { sql } from 'drizzle-orm';
import { from as copyFrom } from 'pg-copy-streams';
import { withForeignKeysCheckedLast } from '../database/bulk';
import { applyMigrations, createdUpTo, latestSchemaVersion, lockSchema, readSchemaVersion } from '../database/migrate';
import type { Database, Db } from '../database/open';
import { enterHomeSchema, readHomeSchema } from '../database/schema';
import { renameCompanyZone } from '../database/time-zones';
import { findQueueSchema, isQueueTable } from '../jobs/schema';
import { OperatorError } from '../operator-error';
import { type Manifest, readExtent, verifyArchive } from './archive';
import { copyTarget, type Session, withSession } from './session';

export interface Backup {
  path: string;
  manifest: Manifest;
}

/** It needs no database, so that a bad file is refused before any is created. */
export async function openBackup(path: string): Promise<Backup> {
  const manifest = await verifyArchive(path);
  if (manifest.schemaVersion <= latestSchemaVersion()) return { path, manifest };
  throw new OperatorError(`${path} was made by a newer release, ${manifest.release}. Restore it with that one.`);
}

async function hasRows(db: Db, table: string): Promise<boolean> {
  return Boolean((await db.execute(sql`select from ${sql.identifier(table)} limit 1`)).rowCount);
}

/** A database that a server has merely started on counts as empty: nobody is in it, and nothing has been done. */
async function clearUnused(db: Db): Promise<void> {
  const version = await readSchemaVersion(db);
  const own = version > 0 ? [...createdUpTo(version, 'table'), 'migrations'] : [];
  const home = await readHomeSchema(db);
  const hasQueue = version > 0 && (await findQueueSchema(db)) === home.name;
  const tables = home.tables.filter((name) => !(hasQueue && isQueueTable(name)));
  const names = sql.join(
    tables.map((name) => sql.identifier(name)),
    sql`, `,
  );
  const isOnlyOurs = tables.every((name) => own.includes(name));
  // The lock keeps anybody from being added between the check and the drop.
  if (version > 0) await db.execute(sql`lock table people, audit_log in share mode`);
  if (!isOnlyOurs || (version > 0 && ((await hasRows(db, 'people')) || (await hasRows(db, 'audit_log'))))) {
    throw new OperatorError(
      "This database isn't empty, and was left as it is. Restore into a new BACKDESK_DATA folder or a new database.",
    );
  }

  if (version > 0) await db.execute(sql`drop table ${names}`);
  for (const name of createdUpTo(version, 'function')) await db.execute(sql`drop function ${sql.identifier(name)}`);
}

async function loadTables({ db, client }: Session, { path, manifest }: Backup): Promise<void> {
  for (const table of manifest.tables) {
    const name = sql.identifier(table.name);
    // What triggers would derive from these rows is in the backup already.
    await db.execute(sql`alter table ${name} disable trigger user`);
    // What the migrations put there, such as the built-in roles, is in the backup too.
    if (await hasRows(db, table.name)) await db.execute(sql`delete from ${name}`);
    await pipeline(
      readExtent(path, table),
      createGunzip(),
      client.query(copyFrom(`copy ${copyTarget(table)} from stdin`)),
    );
    await db.execute(sql`alter table ${name} enable trigger user`);
  }
  for (const { table, column, lastValue } of manifest.sequences) {
    await db.execute(sql`select setval(pg_get_serial_sequence(${table}, ${column}), ${lastValue})`);
  }
}

async function requireCompanyZone(db: Db): Promise<void> {
  const { zone, isKnown } = await renameCompanyZone(db);
  if (isKnown) return;
  throw new OperatorError(
    `This PostgreSQL doesn't know the company's time zone, ${zone}, so nothing was restored. Update its time zone data ` +
      '(the packages tzdata and tzdata-legacy), or choose another zone in Settings and back up again.',
  );
}

/** In one transaction: builds the schema of the backup's day, loads it, and migrates it to today's. */
export function restore(database: Database, backup: Backup, signal?: AbortSignal): Promise<void> {
  return withSession(database, signal, async (session) => {
    const { db, client } = session;
    const names = backup.manifest.tables.map(({ name }) => name);
    await client.query('begin');
    await lockSchema(db);
    await enterHomeSchema(db);
    await clearUnused(db);
    await applyMigrations(db, backup.manifest.schemaVersion);
    await withForeignKeysCheckedLast(db, names, () => loadTables(session, backup));
    await applyMigrations(db);
    await requireCompanyZone(db);
    const tables = (await readHomeSchema(db)).tables.map((name) => sql.identifier(name));
    await db.execute(sql`analyze ${sql.join(tables, sql`, `)}`);
    await client.query('commit');
  });
}
