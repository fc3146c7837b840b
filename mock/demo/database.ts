import { createHash } from 'node:crypto';
import { sql } from 'drizzle-orm';
import type { Language } from '../../locales/languages';
import { readDatabaseLocation } from '../../server/platform/config';
import type { Environment } from '../../server/platform/config/environment';
import { migrate } from '../../server/platform/database/migrate';
import { type Database, type DatabaseLocation, type Db, openDatabase } from '../../server/platform/database/open';
import { readHomeSchema } from '../../server/platform/database/schema';
import { announce } from '../../server/platform/events/notices';
import { isDemo } from '../../server/platform/installation';
import { OperatorError } from '../../server/platform/operator-error';
import { packageRoot } from '../../server/platform/package-root';
import { type SeedOptions, seedCompany } from '../company/seed';
import { languageOfMachine } from './language';

export const defaultHeadCount = 300;

/** Unless the environment names a database, each clone has a demo of its own. */
export function demoLocation(environment: Environment): DatabaseLocation {
  return readDatabaseLocation(
    environment,
    `demo-${createHash('sha256').update(packageRoot).digest('hex').slice(0, 8)}`,
  );
}

/** Looks without migrating, so that a company's real database is left exactly as it is. */
async function contentOf(db: Db): Promise<'nothing' | 'demo' | 'real'> {
  const { isInstalled, tables } = await readHomeSchema(db);
  if (!isInstalled) return tables.length === 0 ? 'nothing' : 'real';
  if (await isDemo(db)) return 'demo';
  return (await db.execute(sql`select from people limit 1`)).rowCount ? 'real' : 'nothing';
}

function notADemo(): OperatorError {
  return new OperatorError(
    'This database holds data that is not a demo. Unset DATABASE_URL and BACKDESK_DATA, or name an empty database.',
  );
}

export async function seedEmptyDatabase(database: Database, headCount: number, options?: SeedOptions): Promise<void> {
  const content = await contentOf(database.db);
  if (content === 'real') throw notADemo();
  if (content === 'demo')
    throw new OperatorError('This database already holds a demo. `npm run demo:reset` replaces it.');
  await migrate(database);
  await database.db.transaction((tx) => seedCompany(tx, headCount, options));
}

export async function resetDemo(database: Database, headCount: number, options?: SeedOptions): Promise<void> {
  const { db } = database;
  if ((await contentOf(db)) !== 'demo') return seedEmptyDatabase(database, headCount, options);

  const schema = sql.identifier((await readHomeSchema(db)).name ?? '');
  await db.execute(sql`drop schema ${schema} cascade; create schema ${schema}`);
  await migrate(database);
  await db.transaction(async (tx) => {
    await seedCompany(tx, headCount, options);
    await announce(tx, 'me', 'everyone');
  });
}

/** The development server is open to the whole network and shows sign-in codes, so it opens nothing but a demo. */
export async function openDemoDatabase(environment: Environment, language?: Language): Promise<Database> {
  const database = await openDatabase(demoLocation(environment));
  try {
    if ((await contentOf(database.db)) !== 'demo') {
      await seedEmptyDatabase(database, defaultHeadCount, { language: language ?? languageOfMachine(environment) });
      return database;
    }
    if (language)
      process.stderr.write(
        `The demo is kept as it is. \`npm run demo:reset -- --language ${language}\` replaces it.\n`,
      );
    await migrate(database);
    return database;
  } catch (error) {
    await database.close();
    throw error;
  }
}
