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

/**
 * Returns the function that puts every table's rows back as they are now: far quicker than a new database. Triggers note
 * which tables are written to, so that a large one costs nothing while it is left alone.
 */
export async function rememberRows(pool: Pool) {
  const { rows } = await pool.query(`
    select table_name as table, string_agg(quote_ident(column_name), ',') as columns from information_schema.columns
    where table_schema = 'public' and is_generated = 'NEVER' group by table_name`);

  const save = rows.map(
    ({ table, columns }) => `
      create table saved.${table} as select ${columns} from ${table};
      create trigger note_write after insert or update or delete or truncate on ${table} execute function saved.note_write()`,
  );
  await pool.query(`
    create schema saved;
    create table saved.writes (name text);
    create function saved.note_write() returns trigger language plpgsql
      as 'begin insert into saved.writes values (tg_table_name); return null; end';
    ${save.join(';')}`);

  const restore = rows.map(
    ({ table, columns }) => `
      delete from saved.writes where name = '${table}';
      if found then
        delete from ${table};
        insert into ${table} (${columns}) overriding system value table saved.${table};
      end if;`,
  );
  // A replica checks no foreign keys and runs no triggers, such as the one that guards the audit log.
  return () => pool.query(`set local session_replication_role = replica; do $$ begin ${restore.join('')} end $$`);
}
