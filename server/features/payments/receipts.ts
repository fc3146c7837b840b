import { and, eq, isNotNull, type SQL, sql } from 'drizzle-orm';
import { receiptTypes } from '../../../contract/choices';
import type { Receipt, Submission } from '../../../contract/payments';
import type { Context } from '../../platform/access/actor';
import type { Db } from '../../platform/database/open';
import { attachFiles, deleteFiles, files } from '../files';
import { receipts } from './tables';

/** A subquery: the ids of the other submitted requests that hold the same content as a row of `receipts`. */
export function otherRequestsWith(receipt: SQL): SQL {
  return sql`(
    select distinct other.id from files this_file
    join files twin on twin.sha256 = this_file.sha256
    join receipts twin_receipt on twin_receipt.file_id = twin.id and twin_receipt.position is not null
    join payments other on other.id = twin_receipt.payment_id
    where this_file.id = ${receipt}.file_id and other.id <> ${receipt}.payment_id and other.status <> 'draft')`;
}

export function listReceipts(db: Db, paymentId: number): Promise<(Receipt & { sha256: string })[]> {
  const { id, name, mediaType, size, sha256 } = files;
  return db
    .select({ id, name, mediaType, size, sha256, alsoOn: sql<number[]>`array${otherRequestsWith(sql`receipts`)}` })
    .from(receipts)
    .innerJoin(files, eq(files.id, receipts.fileId))
    .where(and(eq(receipts.paymentId, paymentId), isNotNull(receipts.position)))
    .orderBy(receipts.position);
}

export async function hasEverHad(db: Db, paymentId: number, fileId: string): Promise<boolean> {
  return (await db.$count(receipts, and(eq(receipts.paymentId, paymentId), eq(receipts.fileId, fileId)))) > 0;
}

/** Makes the request's receipts the evidence of a round. */
export async function keepReceipts(db: Db, paymentId: number): Promise<Submission['receipts']> {
  await db.update(receipts).set({ submitted: true }).where(eq(receipts.paymentId, paymentId));
  return (await listReceipts(db, paymentId)).map(({ alsoOn: _, ...file }) => file);
}

/** Gives the request's files that no round has kept. */
export async function detachReceipts(db: Db, paymentId: number): Promise<string[]> {
  const isLoose = and(eq(receipts.paymentId, paymentId), eq(receipts.submitted, false));
  return (await db.delete(receipts).where(isLoose).returning()).map(({ fileId }) => fileId);
}

/** Files that are left out are deleted, unless a round has kept them. */
export async function setReceipts(context: Context, paymentId: number, fileIds: string[]): Promise<void> {
  const { db } = context;
  const wanted = [...new Set(fileIds.map((id) => id.toLowerCase()))];
  const loose = await detachReceipts(db, paymentId);
  const kept = await db.update(receipts).set({ position: null }).where(eq(receipts.paymentId, paymentId)).returning();
  const had = [...loose, ...kept.map(({ fileId }) => fileId)];

  await attachFiles(context, {
    ids: wanted.filter((id) => !had.includes(id)),
    mediaTypes: receiptTypes,
    field: 'receiptIds',
  });
  await deleteFiles(
    db,
    loose.filter((id) => !wanted.includes(id)),
  );
  if (wanted.length === 0) return;
  await db
    .insert(receipts)
    .values(wanted.map((fileId, position) => ({ fileId, paymentId, position })))
    .onConflictDoUpdate({ target: receipts.fileId, set: { position: sql`excluded.position` } });
}
