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

/** Closes the connection afterwards, which undoes whatever `use` has left open. `signal` closes it early. */
export async function withSession<Result>(
  { pool }: Database,
  signal: AbortSignal | undefined,
  use: (session: Session) => Promise<Result>,
): Promise<Result> {
  const client = await pool.connect();
  let isOpen = true;
  function close(): void {
    if (isOpen) client.release(true);
    isOpen = false;
  }

  signal?.addEventListener('abort', close);
  try {
    signal?.throwIfAborted();
    await client.query(settings);
    return await use({ db: drizzle(client), client });
  } catch (error) {
    throw signal?.aborted ? signal.reason : error;
  } finally {
    close();
  }
}

export function copyTarget({ name, columns }: { name: string; columns: string[] }): string {
  return `${escapeIdentifier(name)} (${columns.map(escapeIdentifier).join(', ')})`;
}
