import { readdirSync } from 'node:fs';
import { resolve } from 'node:path';
import { is } from 'drizzle-orm';
import { toSnakeCase } from 'drizzle-orm/casing';
import { getTableConfig, PgTable } from 'drizzle-orm/pg-core';
import { migrate } from '../../../server/platform/database/migrate';
import { withDatabase } from '../../../server/platform/database/open';
import { backdesk, emptyDatabaseForEachTest, runBackdesk, sql } from '../../support/api';

const migrationFiles = readdirSync('server/migrations').filter((file) => file.endsWith('.sql'));

emptyDatabaseForEachTest();

async function declaredColumns() {
  const files = readdirSync('server', { recursive: true, encoding: 'utf8' }).filter((file) =>
    file.endsWith('tables.ts'),
  );
  const modules = await Promise.all(files.map((file) => import(resolve('server', file))));
  const tables = modules.flatMap(Object.values).filter((value) => is(value, PgTable));
  return tables.map(getTableConfig).flatMap(({ name, columns }) =>
    columns.map((column) => ({
      name: `${name}.${toSnakeCase(column.name)}`,
      type: column.getSQLType().replace(', ', ','),
      notNull: column.notNull,
      hasDefault: column.hasDefault || column.generated !== undefined,
    })),
  );
}

function migratedColumns() {
  return sql(`
    select tablename || '.' || attname as name, format_type(atttypid, atttypmod) as type,
      attnotnull as "notNull", atthasdef or attidentity <> '' as "hasDefault"
    from pg_tables join pg_attribute on attrelid = format('%I.%I', schemaname, tablename)::regclass
    where schemaname = 'public' and tablename <> 'migrations' and attnum > 0 and not attisdropped`);
}

test('servers that start together apply each migration once', async () => {
  await Promise.all(Array.from({ length: 4 }, () => withDatabase({ url: backdesk.url }, migrate)));

  expect(await sql('select from migrations')).toHaveLength(migrationFiles.length);
});

test('a migration that fails changes nothing, and can be tried again', async () => {
  await sql('create view audit_log as select');

  await expect(migrate(backdesk.database)).rejects.toThrow();
  expect(await migratedColumns()).toEqual([]);

  await sql('drop view audit_log');
  await migrate(backdesk.database);
  expect(await sql('select name from settings')).toEqual([{ name: 'Backdesk' }]);
});

test("Drizzle's tables agree with the migrated schema", async () => {
  await migrate(backdesk.database);
  const byName = (columns: { name: string }[]) => Object.fromEntries(columns.map(({ name, ...rest }) => [name, rest]));

  expect(byName(await declaredColumns())).toEqual(byName(await migratedColumns()));
});

test('a server refuses a database that is newer than itself', async () => {
  await migrate(backdesk.database);
  await sql("insert into migrations (hash, created_at) select '', max(created_at) + 1 from migrations");

  const { status, stderr } = await runBackdesk(['serve', '--port', '0'], { DATABASE_URL: backdesk.url });

  expect([status, stderr]).toEqual([1, expect.stringContaining('newer than this release')]);
});
