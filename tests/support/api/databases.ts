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
  const { rows } = await pool.query(`
    select table_name, string_agg(quote_ident(column_name), ',') as columns from information_schema.columns
    where table_schema = 'public' and is_generated = 'NEVER' group by table_name`);
  const forEachTable = (write: (table: string, columns: string) => string) =>
    rows.map((row) => write(row.table_name, row.columns)).join(';');

  const save = forEachTable((table, columns) => `create table saved.${table} as select ${columns} from ${table}`);
  await pool.query(`create schema saved; ${save}`);
  const restore = forEachTable(
    (table, columns) =>
      `delete from ${table}; insert into ${table} (${columns}) overriding system value table saved.${table}`,
  );
  // A replica checks no foreign keys and runs no triggers, such as the one that guards the audit log.
  return () => pool.query(`set local session_replication_role = replica; ${restore}`);
}
