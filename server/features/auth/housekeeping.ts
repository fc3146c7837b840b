import { lt, sql } from 'drizzle-orm';
import type { Db } from '../../platform/database/open';
import { secondsFromNow } from '../../platform/database/sql';
import { day } from '../../platform/rate-limit';
import { sessions, signInCodes, smsFailures } from './tables';

export async function forgetExpiredSignIns(db: Db): Promise<void> {
  await db.delete(sessions).where(lt(sessions.expiresAt, sql`now()`));
  await db.delete(signInCodes).where(lt(signInCodes.expiresAt, sql`now()`));
  await db.delete(smsFailures).where(lt(smsFailures.at, secondsFromNow(-7 * day)));
}
