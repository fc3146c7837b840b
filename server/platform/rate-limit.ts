import { and, desc, eq, gt, lt, sql } from 'drizzle-orm';
import { type Message, msg } from '../../locales/message';
import type { Db } from './database/open';
import { secondsFromNow } from './database/sql';
import { rateLimitHits } from './database/tables';
import { Refusal } from './refusal';

export const minute = 60;
export const hour = 60 * minute;
export const day = 24 * hour;

/** At most `max` hits on `bucket` within any `seconds`, which is a day at most. */
export interface RateLimit {
  bucket: string;
  max: number;
  seconds: number;
  /** The first sentence of the refusal. */
  reason: Message;
}

async function secondsUntilAllowed(db: Db, { bucket, max, seconds }: RateLimit): Promise<number> {
  const [blockingHit] = await db
    .select({ age: sql`extract(epoch from clock_timestamp() - ${rateLimitHits.at})`.mapWith(Number) })
    .from(rateLimitHits)
    .where(and(eq(rateLimitHits.bucket, bucket), gt(rateLimitHits.at, secondsFromNow(-seconds))))
    .orderBy(desc(rateLimitHits.at))
    .offset(max - 1)
    .limit(1);
  return blockingHit ? Math.ceil(seconds - blockingHit.age) : 0;
}

function describeWait(seconds: number): Message {
  if (seconds <= 90) return msg('errors.wait.seconds', { seconds });
  const minutes = Math.ceil(seconds / minute);
  if (minutes <= 90) return msg('errors.wait.minutes', { minutes });
  const hours = Math.ceil(seconds / hour);
  return msg('errors.wait.hours', { hours });
}

/** Refuses with the longest wait among the limits that are used up. The caller holds a lock until it has counted. */
export async function requireWithinLimits(db: Db, limits: RateLimit[]): Promise<void> {
  let longest: { wait: number; reason: Message } | undefined;
  for (const limit of limits) {
    const wait = await secondsUntilAllowed(db, limit);
    if (wait > (longest?.wait ?? 0)) longest = { wait, reason: limit.reason };
  }
  if (!longest) return;

  const wait = describeWait(longest.wait);
  throw new Refusal('tooManyRequests', msg('errors.tryAgainIn', { reason: longest.reason, wait }), {
    retryAfter: longest.wait,
  });
}

export async function countHits(db: Db, buckets: string[]): Promise<void> {
  await db.insert(rateLimitHits).values(buckets.map((bucket) => ({ bucket })));
}

export async function forgetOldHits(db: Db): Promise<void> {
  await db.delete(rateLimitHits).where(lt(rateLimitHits.at, secondsFromNow(-day)));
}
