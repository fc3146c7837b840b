import { drizzle } from 'drizzle-orm/node-postgres';
import { escapeIdentifier, type PoolClient } from 'pg';
import type { Database, Db } from '../database/open';

export interface Session {
  db: Db;
  /** The same connection, for COPY. */
  client: PoolClient;
}

/** Dates and floats travel as text, which must not depend on how either database is set up. */
const settings = `set datestyle = 'ISO'; set extra_float_digits = 3;
  set statement_timeout = 0; set lock_timeout = 0; set idle_in_transaction_session_timeout = 0`;

/** Closes the connection afterwards, which undoes whatever `use` has left open. */
export async function withSession<Result>(
  { pool }: Database,
  use: (session: Session) => Promise<Result>,
): Promise<Result> {
  const client = await pool.connect();
  try {
    await client.query(settings);
    return await use({ db: drizzle(client), client });
  } finally {
    client.release(true);
  }
}

export function copyTarget({ name, columns }: { name: string; columns: string[] }): string {
  return `${escapeIdentifier(name)} (${columns.map(escapeIdentifier).join(', ')})`;
}
