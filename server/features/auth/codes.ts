import { createHmac, randomInt, timingSafeEqual } from 'node:crypto';
import { and, eq, gt, lt, sql } from 'drizzle-orm';
import { signInLimits } from '../../../contract/limits';
import { recordChange } from '../../platform/changes';
import type { SendLimits } from '../../platform/config';
import type { Db } from '../../platform/database/open';
import { lock, secondsFromNow } from '../../platform/database/sql';
import { OperatorError } from '../../platform/operator-error';
import { countHits, minute, requireWithinLimits } from '../../platform/rate-limit';
import { findActiveByMobile } from '../people';
import { buckets, failureLimitFor, sendLimitsFor } from './limits';
import { signInCodes } from './tables';

/** A transaction, and the key that the hashes of codes are made with. */
interface CodeStore {
  db: Db;
  codeKey: Buffer;
}

interface Origin {
  mobile: string;
  address: string;
}

function hashOf(codeKey: Buffer, mobile: string, code: string): string {
  return createHmac('sha256', codeKey).update(`${mobile} ${code}`).digest('base64');
}

export function generateCode(): string {
  return String(randomInt(10 ** signInLimits.codeDigits)).padStart(signInLimits.codeDigits, '0');
}

async function issueCode({ db, codeKey }: CodeStore, mobile: string): Promise<string> {
  const { codeMinutes } = signInLimits;
  const code = generateCode();
  const fresh = { hash: hashOf(codeKey, mobile, code), wrongTries: 0, expiresAt: secondsFromNow(codeMinutes * minute) };
  await db
    .insert(signInCodes)
    .values({ mobile, ...fresh })
    .onConflictDoUpdate({ target: signInCodes.mobile, set: fresh });
  return code;
}

/** Refuses a request beyond the limits, and counts any other. Says whether the number can sign in. */
export async function countRequest(db: Db, { mobile, address }: Origin, limits: SendLimits): Promise<boolean> {
  await lock(db, 'code requests');
  await requireWithinLimits(db, sendLimitsFor(mobile, address, limits));

  const person = await findActiveByMobile(db, mobile);
  // Only real messages count toward the cap, or made-up numbers could use it up.
  await countHits(db, [buckets.requestsFor(mobile), buckets.requestsFrom(address), ...(person ? [buckets.sent] : [])]);
  return person !== undefined;
}

/**
 * Returns the code to send, or null for a number that can't sign in. Such a number takes the same steps and gets a
 * code too, so neither the reply, its timing nor later tries tell it apart.
 */
export async function requestCode(store: CodeStore, origin: Origin, limits: SendLimits): Promise<string | null> {
  const isKnown = await countRequest(store.db, origin, limits);
  const code = await issueCode(store, origin.mobile);
  return isKnown ? code : null;
}

export async function issueCodeByCommand(store: CodeStore, mobile: string): Promise<string> {
  const person = await findActiveByMobile(store.db, mobile);
  if (!person) throw new OperatorError('No active person has this mobile number. `backdesk admin add` creates one.');
  await recordChange(
    { db: store.db, actor: null },
    { action: 'issueCode', recordType: 'people', record: person, audience: { personIds: [] } },
  );
  return issueCode(store, mobile);
}

/** Uses the code up if it is right, and counts a failure if it is wrong. The caller commits either way. */
export async function redeemCode({ db, codeKey }: CodeStore, mobile: string, code: string): Promise<boolean> {
  const isThisNumber = eq(signInCodes.mobile, mobile);
  // The row's lock makes concurrent tries take turns.
  const [issued] = await db
    .select()
    .from(signInCodes)
    .where(
      and(isThisNumber, gt(signInCodes.expiresAt, sql`now()`), lt(signInCodes.wrongTries, signInLimits.triesPerCode)),
    )
    .for('update');
  await requireWithinLimits(db, [failureLimitFor(mobile)]);
  if (!issued) return false;

  if (timingSafeEqual(Buffer.from(issued.hash), Buffer.from(hashOf(codeKey, mobile, code)))) {
    await db.delete(signInCodes).where(isThisNumber);
    return true;
  }
  await db
    .update(signInCodes)
    .set({ wrongTries: issued.wrongTries + 1 })
    .where(isThisNumber);
  await countHits(db, [buckets.failuresOf(mobile)]);
  return false;
}
