import { createHash } from 'node:crypto';
import { and, eq, lt } from 'drizzle-orm';
import type { FastifyRequest } from 'fastify';
import { line } from '../../../contract/fields';
import { idempotencyHeader } from '../../../contract/route';
import { msg } from '../../../locales/message';
import type { Context } from '../access/actor';
import type { Db } from '../database/open';
import { only, secondsFromNow } from '../database/sql';
import { idempotencyKeys } from '../database/tables';
import { day } from '../rate-limit';
import { Refusal } from '../refusal';
import { validate } from './validation';

const keySchema = line(200).optional();

/** Runs `create` once for each idempotency key. A repeat waits for the first try and gets its reply. */
export async function runIdempotently(
  { db, actor }: Context,
  request: FastifyRequest,
  create: (db: Db) => Promise<unknown>,
): Promise<unknown> {
  const key = validate(keySchema, request.headers[idempotencyHeader], idempotencyHeader);
  if (!key) return create(db);

  const fingerprint = createHash('sha256')
    .update(JSON.stringify([request.url, request.body]))
    .digest('base64');
  const isThisKey = and(eq(idempotencyKeys.personId, actor.id), eq(idempotencyKeys.key, key));
  const claim = await db.insert(idempotencyKeys).values({ personId: actor.id, key, fingerprint }).onConflictDoNothing();
  if (claim.rowCount) {
    const reply = await create(db);
    await db.update(idempotencyKeys).set({ reply }).where(isThisKey);
    return reply;
  }

  const firstTry = only(await db.select().from(idempotencyKeys).where(isThisKey));
  if (firstTry.fingerprint === fingerprint) return firstTry.reply;
  throw new Refusal('alreadySaved', msg('errors.alreadySaved'));
}

export async function forgetOldKeys(db: Db): Promise<void> {
  await db.delete(idempotencyKeys).where(lt(idempotencyKeys.createdAt, secondsFromNow(-day)));
}
