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
