import { eq, type SQL, sql } from 'drizzle-orm';
import { receiptTypes } from '../../../contract/choices';
import type { Receipt } from '../../../contract/payments';
import type { Context } from '../../platform/access/actor';
import type { Db } from '../../platform/database/open';
import { attachFiles, deleteFiles, files } from '../files';
import { receipts } from './tables';

/** A subquery: the ids of the other submitted requests that hold the same content as a row of `receipts`. */
export function otherRequestsWith(receipt: SQL): SQL {
  return sql`(
    select distinct other.id from files this_file
    join files twin on twin.sha256 = this_file.sha256
    join receipts twin_receipt on twin_receipt.file_id = twin.id
    join payments other on other.id = twin_receipt.payment_id
    where this_file.id = ${receipt}.file_id and other.id <> ${receipt}.payment_id and other.status <> 'draft')`;
}

export function listReceipts(db: Db, paymentId: number): Promise<Receipt[]> {
  const { id, name, mediaType, size } = files;
  return db
    .select({ id, name, mediaType, size, alsoOn: sql<number[]>`array${otherRequestsWith(sql`receipts`)}` })
    .from(receipts)
    .innerJoin(files, eq(files.id, receipts.fileId))
    .where(eq(receipts.paymentId, paymentId))
    .orderBy(receipts.position);
}

/** Files that are left out are deleted. */
export async function setReceipts(context: Context, paymentId: number, fileIds: string[]): Promise<void> {
  const { db } = context;
  const wanted = [...new Set(fileIds.map((id) => id.toLowerCase()))];
  const removed = await db.delete(receipts).where(eq(receipts.paymentId, paymentId)).returning();
  const had = removed.map(({ fileId }) => fileId);

  await attachFiles(context, {
    ids: wanted.filter((id) => !had.includes(id)),
    mediaTypes: receiptTypes,
    field: 'receiptIds',
  });
  await deleteFiles(
    db,
    had.filter((id) => !wanted.includes(id)),
  );
  if (wanted.length > 0)
    await db.insert(receipts).values(wanted.map((fileId, position) => ({ fileId, paymentId, position })));
}
