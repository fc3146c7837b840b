import { randomBytes } from 'node:crypto';
import { Client, type Pool } from 'pg';

export const migratedTemplate = 'migrated';

export function urlOfDatabase(name: string) {
  return new URL(`/${name}`, process.env.TEST_POSTGRES_URL).href;
}

/** Runs statements from outside any test's database. */
export async function administer(...statements: string[]) {
  const client = new Client(urlOfDatabase('postgres'));
  await client.connect();
  try {
    for (const statement of statements) await client.query(statement);
  } finally {
    await client.end();
  }
}

export async function createDatabase({ migrated }: { migrated: boolean }) {
  const name = `test_${randomBytes(8).toString('hex')}`;
  await administer(`create database ${name} template ${migrated ? migratedTemplate : 'template0'}`);
  return { url: urlOfDatabase(name), drop: () => administer(`drop database ${name} with (force)`) };
}

/** Returns the function that puts every table's rows back as they are now: far quicker than a new database. */
export async function rememberRows(pool: Pool) {
  const { rows } = await pool.query("select tablename from pg_tables where schemaname = 'public'");
  const forEachTable = (write: (table: string) => string) => rows.map(({ tablename }) => write(tablename)).join(';');

  await pool.query(`create schema saved; ${forEachTable((table) => `create table saved.${table} as table ${table}`)}`);
  const restore = forEachTable(
    (table) => `delete from ${table}; insert into ${table} overriding system value table saved.${table}`,
  );
  // A replica checks no foreign keys and runs no triggers, such as the one that guards the audit log.
  return () => pool.query(`set local session_replication_role = replica; ${restore}`);
}
