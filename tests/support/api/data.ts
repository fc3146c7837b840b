import type { Pool } from 'pg';
import type { DataPage } from '../../../contract/data';
import { type Database, openDatabase } from '../../../server/platform/database/open';
import { backdesk, onCleanUp, startServer } from './backdesk';
import { addPerson, type TestPerson } from './builders';
import { as } from './client';
import { createDatabase } from './databases';
import { dataOf } from './payments';

/** The database behind the sources `shop` (writable) and `archive` (the same, read-only), and who browses it. */
export const browsed = {} as { database: Database; admin: TestPerson };

/** After `startForAllTests`: makes a database that Backdesk has never seen, and restarts the server with it. */
export function browseForAllTests(fill: (pool: Pool) => Promise<unknown>, moreSources = (): object[] => []) {
  beforeAll(async () => {
    const { url, drop } = await createDatabase({ migrated: false });
    browsed.database = await openDatabase({ url });
    onCleanUp(() => browsed.database.close().then(drop));
    await fill(browsed.database.pool);
    await backdesk.server.stop();
    const sources = [{ name: 'shop', url, writable: true }, { name: 'archive', url }, ...moreSources()];
    await startServer({ env: { BACKDESK_SOURCES: JSON.stringify(sources) } });
    browsed.admin = await addPerson({ roles: ['administrator'] });
  });
}

export async function sourceSql(text: string, ...values: unknown[]) {
  return (await browsed.database.pool.query(text, values)).rows;
}

export function tablePath(table: string, source = 'shop') {
  return `/sources/${source}/tables/${encodeURIComponent(table)}`;
}

export function queryTable(table: string, body: object = {}, source = 'shop') {
  return as(browsed.admin).post(`${tablePath(table, source)}/query`, body);
}

export async function pageOf(...args: Parameters<typeof queryTable>): Promise<DataPage> {
  return dataOf(await queryTable(...args));
}

/** Follows the cursor to the end. */
export async function allPages(table: string, body: object = {}) {
  const pages = [await pageOf(table, body)];
  for (let cursor = pages[0]?.nextCursor; cursor; cursor = pages.at(-1)?.nextCursor) {
    pages.push(await pageOf(table, { ...body, cursor }));
  }
  return pages;
}

/** The first row that matches, with its key and version. */
export async function rowOf(table: string, query = '') {
  const { items, rows } = await pageOf(table, { query, limit: 1 });
  if (!rows[0] || !items[0]) throw new Error(`Nothing in ${table} matches ${query}`);
  return { ...rows[0], values: items[0] };
}
