import { sql } from 'drizzle-orm';
import type { Settings } from '../../../contract/settings';
import type { Db } from '../../platform/database/open';
import { only } from '../../platform/database/sql';
import { settings } from './tables';

/** Today's date where the company is. */
export const companyToday = sql`(now() at time zone (select time_zone from settings))::date`;

export async function readSettings(db: Db): Promise<Settings> {
  return only(await db.select().from(settings));
}

/** Days are counted in SQL, so a zone must be one that PostgreSQL knows as well as browsers do. */
export async function isKnownTimeZone(db: Db, timeZone: string): Promise<boolean> {
  const { rowCount } = await db.execute(sql`select from pg_timezone_names where name = ${timeZone}`);
  return Boolean(rowCount);
}
