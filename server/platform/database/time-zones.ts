import { sql } from 'drizzle-orm';
import { currentZoneName, formerZoneName } from '../../../contract/time-zones';
import type { Db } from './open';
import { only } from './sql';

/** Turns a short or regional name, such as PRC or US/Eastern, into a city's. */
function cityNameOf(timeZone: string): string {
  try {
    const resolved = new Intl.DateTimeFormat('en-US', { timeZone }).resolvedOptions().timeZone;
    // The runtime would also put the letters' case right, and a name in the wrong case is a mistake.
    return resolved.toLowerCase() === timeZone.toLowerCase() ? timeZone : resolved;
  } catch {
    return timeZone;
  }
}

/** Days are counted in SQL, so a zone is stored under a name that this PostgreSQL knows: the given one if it can be. */
export async function findZoneName(db: Db, zone: string): Promise<string | undefined> {
  const city = cityNameOf(zone);
  const names = [zone, currentZoneName(city), formerZoneName(city)];
  const { rows } = await db.execute<{ name: string }>(
    sql`select name from pg_timezone_names where name = any(${sql.param(names)}::text[])`,
  );
  return names.find((name) => rows.some((row) => row.name === name));
}

/** After a move to another PostgreSQL, or an upgrade of this one, the company's zone may go by another name. */
export async function renameCompanyZone(db: Db): Promise<{ zone: string; isKnown: boolean }> {
  const { zone } = only((await db.execute<{ zone: string }>(sql`select time_zone as zone from settings`)).rows);
  const name = await findZoneName(db, zone);
  if (name && name !== zone) await db.execute(sql`update settings set time_zone = ${name} where time_zone = ${zone}`);
  return { zone, isKnown: name !== undefined };
}
