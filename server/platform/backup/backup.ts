import { pipeline } from 'node:stream/promises';
import { constants, createGzip } from 'node:zlib';
import { sql } from 'drizzle-orm';
import { to as copyTo } from 'pg-copy-streams';
import { version as release } from '../../../package.json';
import { createdUpTo, readSchemaVersion, schemaLock } from '../database/migrate';
import type { Database, Db } from '../database/open';
import { OperatorError } from '../operator-error';
import { type Append, type Manifest, writeArchive } from './archive';
import { copyTarget, type Session, withSession } from './session';

type TableShape = { name: string; columns: string[] };

async function describeTables(db: Db, names: string[]): Promise<TableShape[]> {
  const { rows } = await db.execute<TableShape>(sql`
    select name, array_agg(attname::text order by attnum) as columns
    from unnest(${sql.param(names)}::text[]) name join pg_attribute on attrelid = to_regclass(name)
    where attnum > 0 and not attisdropped and attgenerated = '' group by name order by name`);
  return rows;
}

/** Sequences stand outside any snapshot, so they are at or past every id in the backup. */
async function readSequences(db: Db, names: string[]): Promise<Manifest['sequences']> {
  const { rows } = await db.execute<Manifest['sequences'][number]>(sql`
    select name as table, attname as column, last_value::text as "lastValue"
    from unnest(${sql.param(names)}::text[]) name
    join pg_attribute on attrelid = to_regclass(name) and attnum > 0 and not attisdropped
    join pg_sequences on format('%I.%I', schemaname, sequencename) = pg_get_serial_sequence(name, attname)
    where last_value is not null`);
  return rows;
}

async function copyTable({ client }: Session, table: TableShape, append: Append): Promise<Manifest['tables'][number]> {
  const rows = client.query(copyTo(`copy ${copyTarget(table)} to stdout`));
  // Most of a company's bytes are pictures and PDFs, on which a higher level would only spend time.
  const extent = await pipeline(rows, createGzip({ level: constants.Z_BEST_SPEED }), append);
  return { ...table, ...extent, rows: rows.rowCount };
}

/** Every table as of one instant, while servers go on writing. It doesn't migrate, so it can precede an upgrade. */
export function backUp(database: Database, path: string, signal?: AbortSignal): Promise<Manifest> {
  return withSession(database, signal, async (session) => {
    const { db, client } = session;
    // Before the snapshot, and shared with other backups: see `lockSchema`.
    await client.query('select pg_advisory_lock_shared(hashtextextended($1, 0))', [schemaLock]);
    await client.query('begin isolation level repeatable read read only');
    const schemaVersion = await readSchemaVersion(db);
    if (schemaVersion === 0) {
      throw new OperatorError('This database holds no Backdesk. Check DATABASE_URL and BACKDESK_DATA.');
    }

    const createdAt = new Date().toISOString();
    const shapes = await describeTables(db, createdUpTo(schemaVersion, 'table'));
    return writeArchive(path, async (append) => {
      const tables: Manifest['tables'] = [];
      for (const shape of shapes) tables.push(await copyTable(session, shape, append));
      const names = tables.map(({ name }) => name);
      return { createdAt, release, schemaVersion, tables, sequences: await readSequences(db, names) };
    });
  });
}
