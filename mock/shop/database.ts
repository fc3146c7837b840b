import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { escapeIdentifier, type Pool } from 'pg';
import type { SourceConfig } from '../../server/platform/config';
import { type Database, withDatabase } from '../../server/platform/database/open';
import { packageRoot } from '../../server/platform/package-root';

function nameOfShop({ url }: Pick<Database, 'url'>): string {
  return `${decodeURIComponent(new URL(url).pathname.slice(1))}_demo_shop`;
}

export function shopSource(demo: Pick<Database, 'url'>): SourceConfig {
  const url = Object.assign(new URL(demo.url), { pathname: encodeURIComponent(nameOfShop(demo)) }).href;
  return { name: 'shop', url, writable: true };
}

/** In one transaction, so that a shop is either whole or empty. */
export async function fillShop(pool: Pool): Promise<void> {
  const scripts = ['schema.sql', 'rows.sql'].map((name) => readFile(join(packageRoot, 'mock', 'shop', name), 'utf8'));
  await pool.query((await Promise.all(scripts)).join('\n'));
}

/** A second database beside the demo's, for the data browser to write to. It is made when it is missing. */
export async function openShop(demo: Pick<Database, 'url' | 'pool'>): Promise<SourceConfig> {
  const name = nameOfShop(demo);
  const { rowCount } = await demo.pool.query('select from pg_database where datname = $1', [name]);
  if (!rowCount) await demo.pool.query(`create database ${escapeIdentifier(name)}`);

  const source = shopSource(demo);
  await withDatabase({ url: source.url }, async ({ pool }) => {
    if (!(await pool.query("select from pg_tables where schemaname = 'public'")).rowCount) await fillShop(pool);
  });
  return source;
}

export async function dropShop(demo: Pick<Database, 'url' | 'pool'>): Promise<void> {
  await demo.pool.query(`drop database if exists ${escapeIdentifier(nameOfShop(demo))} with (force)`);
}
