import { drizzle, type NodePgQueryResultHKT } from 'drizzle-orm/node-postgres';
import type { PgDatabase } from 'drizzle-orm/pg-core';
import { Pool, type PoolClient, type PoolConfig } from 'pg';
import { getOrAdd } from '../maps';
import { OperatorError } from '../operator-error';
import { openEmbeddedPostgres } from './embedded';
import { PreparingClient } from './prepared';

export type DatabaseLocation = { url: string; variable?: string } | { folder: string };

/** Runs queries, on the pool or inside a transaction. */
export type Db = PgDatabase<NodePgQueryResultHKT>;

export interface Database {
  db: Db;
  pool: Pool;
  url: string;
  close(): Promise<void>;
}

export function createPool(url: string, config?: PoolConfig): Pool {
  const pool = new Pool({
    connectionString: url,
    application_name: 'backdesk',
    connectionTimeoutMillis: 5000,
    ...config,
  });
  // A lost connection already fails the query that uses it. Without a listener, the event would also end the process.
  const ignore = (): void => undefined;
  pool.on('error', ignore).on('connect', (client) => client.on('error', ignore));
  return pool;
}

export function createDb(pool: Pool): Db {
  const options = { casing: 'snake_case' } as const;
  const db: Db = drizzle(pool, options);
  const byClient = new WeakMap<PoolClient, Db>();
  // Drizzle's own version keeps a connection that fails at BEGIN, so outages would use the pool up for good.
  db.transaction = async (work, config) => {
    const client = await pool.connect();
    try {
      return await getOrAdd(byClient, client, () => drizzle(client, options)).transaction(work, config);
    } finally {
      client.release();
    }
  };
  return db;
}

const ownPool: PoolConfig = {
  Client: PreparingClient,
  // A new connection has to plan every statement again, and an old one may be full of statements that were used once.
  idleTimeoutMillis: 60_000,
  maxLifetimeSeconds: 1800,
  // The defaults suit long reports from spinning disks. For short queries, compiling is pure cost.
  onConnect: (client) => client.query('set jit = off; set random_page_cost = 1.1'),
};

async function requireAnswer(pool: Pool, variable: string, close: () => Promise<void>): Promise<void> {
  try {
    await pool.query('select');
  } catch (error) {
    await close();
    const { message, code } = error as NodeJS.ErrnoException;
    throw new OperatorError(`${variable} names a database that can't be opened: ${message || code}.`);
  }
}

/** Each transaction may get another connection there, so nothing can be prepared, set or listened to. */
export async function openThroughPooler(url: string): Promise<Database> {
  const pool = createPool(url);
  const close = (): Promise<void> => pool.end();
  await requireAnswer(pool, 'DATABASE_URL', close);
  return { db: createDb(pool), pool, url, close };
}

/** Connects, after starting the embedded PostgreSQL if need be. Does not migrate. */
export async function openDatabase(location: DatabaseLocation): Promise<Database> {
  const server = 'folder' in location ? await openEmbeddedPostgres(location.folder) : { ...location, release: null };
  const pool = createPool(server.url, ownPool);
  const close = async (): Promise<void> => {
    await pool.end();
    await server.release?.();
  };

  await requireAnswer(pool, 'folder' in location ? 'BACKDESK_DATA' : (location.variable ?? 'DATABASE_URL'), close);
  return { db: createDb(pool), pool, url: server.url, close };
}

export async function withDatabase<Result>(
  location: DatabaseLocation,
  use: (database: Database) => Promise<Result>,
): Promise<Result> {
  const database = await openDatabase(location);
  try {
    return await use(database);
  } finally {
    await database.close();
  }
}
