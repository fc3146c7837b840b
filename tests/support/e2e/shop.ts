import type { QueryResultRow } from 'pg';
import { openShop, shopSource } from '../../../mock/shop/database';
import { type Database, withDatabase } from '../../../server/platform/database/open';

export interface Shop {
  /** Runs one statement as another client would, and returns its rows. */
  sql(statement: string, values?: unknown[]): Promise<QueryResultRow[]>;
}

/** A source costs nothing until it is browsed. `missing` names a database that is never made. */
export function sourcesBeside(database: Database) {
  return [shopSource(database), { name: 'missing', url: new URL('/missing', database.url).href }];
}

/** The database stays for the worker's next test, emptied, and `openShop` fills it again. */
export async function withShop(database: Database, use: (shop: Shop) => Promise<void>) {
  const { url } = await openShop(database);
  await withDatabase({ url }, async ({ pool }) => {
    await use({ sql: async (statement, values) => (await pool.query(statement, values)).rows });
    await pool.query('drop schema public, "仓库" cascade; create schema public');
  });
}
