import { sql } from 'drizzle-orm';
import { escapeIdentifier } from 'pg';
import { OperatorError } from '../operator-error';
import type { Db } from './open';
import { only } from './sql';

// Queries name no schema, and so follow the search path. It starts at `public`, unless the user has a schema of its own.

const installedSchema = sql`(
  select name from unnest(current_schemas(false)) with ordinality path (name, position)
  where array['installation', 'migrations']::name[] <@ array(select tablename from pg_tables where schemaname = name)
  order by position limit 1)`;

export interface HomeSchema {
  /** Null if the search path holds no schema that this user may use. */
  name: string | null;
  isInstalled: boolean;
  /** All of them, whoever made them. */
  tables: string[];
}

/** The schema that holds Backdesk's tables, or else the one that a first migration would put them in. */
export async function readHomeSchema(db: Db): Promise<HomeSchema> {
  const { rows } = await db.execute<Pick<HomeSchema, keyof HomeSchema>>(sql`
    select name, installed is not null as "isInstalled",
      array(select tablename::text from pg_tables where schemaname = name) as tables
    from (select ${installedSchema} as installed) found, coalesce(installed, current_schema()) name`);
  return only(rows);
}

type Rights = {
  role: string;
  database: string;
  mayCreateTables: boolean | null;
  mayAddExtensions: boolean;
  hasTrigramFiles: boolean;
  /** Both are null until pg_trgm is added to the database. */
  trigramSchema: string | null;
  mayUseTrigrams: boolean | null;
};

async function readRights(db: Db, schema: string | null): Promise<Rights> {
  const { rows } = await db.execute<Rights>(sql`
    select quote_ident(current_user) as role, quote_ident(current_database()) as database,
      has_schema_privilege(${schema}::text, 'create') as "mayCreateTables",
      has_database_privilege(current_database(), 'create') as "mayAddExtensions",
      extname is not null or 'pg_trgm' in (select name from pg_available_extensions) as "hasTrigramFiles",
      extnamespace::regnamespace::text as "trigramSchema", has_schema_privilege(extnamespace, 'usage') as "mayUseTrigrams"
    from (select) one left join pg_extension on extname = 'pg_trgm'`);
  return only(rows);
}

/** Says all that is missing at once, so that one request to the database's administrator is enough. */
function requireRights(rights: Rights, schema: string | null): void {
  const { role, database, trigramSchema } = rights;
  if (!rights.hasTrigramFiles) {
    throw new OperatorError(
      'This PostgreSQL lacks the extension pg_trgm. Install it there: its package is often named postgresql-contrib.',
    );
  }
  const grants = [
    !schema && `create schema authorization ${role};`,
    schema && !rights.mayCreateTables && `grant create on schema ${escapeIdentifier(schema)} to ${role};`,
    !trigramSchema && !rights.mayAddExtensions && `grant create on database ${database} to ${role}; -- to add pg_trgm`,
    trigramSchema && !rights.mayUseTrigrams && `grant usage on schema ${trigramSchema} to ${role}; -- to use pg_trgm`,
  ].filter(Boolean);
  if (grants.length === 0) return;
  throw new OperatorError(
    `The user ${role} may not create Backdesk's tables. Have the owner of the database ${database} run this in it:\n` +
      grants.join('\n'),
  );
}

/** For the rest of the transaction, new tables go beside the old ones, and pg_trgm is found wherever it was put. */
export async function enterHomeSchema(transaction: Db): Promise<void> {
  const { name } = await readHomeSchema(transaction);
  const rights = await readRights(transaction, name);
  requireRights(rights, name);
  await transaction.execute(
    sql`select set_config('search_path', concat_ws(',', quote_ident(${name}), current_setting('search_path'), ${rights.trigramSchema}::text), true)`,
  );
}
