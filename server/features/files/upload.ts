import { createHash } from 'node:crypto';
import { and, eq, gt, ne, sql, sum } from 'drizzle-orm';
import type { FastifyRequest } from 'fastify';
import { fileLimits } from '../../../contract/limits';
import type { Context } from '../../platform/access/actor';
import type { Db } from '../../platform/database/open';
import { only, secondsFromNow } from '../../platform/database/sql';
import { uploadedBytes } from '../../platform/http/uploads';
import { day } from '../../platform/rate-limit';
import { detectMediaType } from './media-type';
import { damagedInTransit, emptyFile, fileTooLarge, storageFull, tooManyUnattached, unsupportedFile } from './refusals';
import { type FileRow, fileChunks, files } from './tables';

const chunkBytes = 512 * 1024;

async function* inLargeChunks(body: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  let pieces: Buffer[] = [];
  let length = 0;
  for await (const piece of body) {
    pieces.push(piece);
    length += piece.length;
    if (length < chunkBytes) continue;
    yield Buffer.concat(pieces);
    pieces = [];
    length = 0;
  }
  if (length > 0) yield Buffer.concat(pieces);
}

export interface FileRules {
  maxBytes: number;
  /** Refuses a file by its first bytes, or names its type. */
  mediaTypeOf(start: Buffer): string;
}

function attachmentTypeOf(start: Buffer): string {
  const mediaType = detectMediaType(start);
  if (!mediaType) throw unsupportedFile();
  return mediaType;
}

const attachmentRules: FileRules = { maxBytes: fileLimits.bytes, mediaTypeOf: attachmentTypeOf };

async function storeContent(
  db: Db,
  fileId: string,
  body: AsyncIterable<Buffer>,
  expectedMd5: string | undefined,
  { maxBytes, mediaTypeOf }: FileRules,
): Promise<Partial<FileRow>> {
  const [md5, sha256] = [createHash('md5'), createHash('sha256')];
  let mediaType: string | undefined;
  let size = 0;
  for await (const data of inLargeChunks(body)) {
    mediaType ??= mediaTypeOf(data);
    if (size + data.length > maxBytes) throw fileTooLarge(maxBytes);
    md5.update(data);
    sha256.update(data);
    await db.insert(fileChunks).values({ fileId, position: size, data });
    size += data.length;
  }
  if (size === 0) throw emptyFile();
  if (expectedMd5 && md5.digest('hex') !== expectedMd5.toLowerCase()) throw damagedInTransit();
  return { mediaType, size, sha256: sha256.digest('hex') };
}

/** Uploads that are under way don't count yet, so the limit on bytes can be passed by those. */
async function requireRoom({ db, actor }: Context): Promise<void> {
  const { unattached, bytes } = only(
    await db
      .select({
        unattached: sql`count(*) filter (where ${ne(files.state, 'attached')})`.mapWith(Number),
        bytes: sum(files.size).mapWith(Number),
      })
      .from(files)
      .where(and(eq(files.uploaderId, actor.id), gt(files.createdAt, secondsFromNow(-365 * day)))),
  );
  if (unattached >= fileLimits.unattached) throw tooManyUnattached();
  if (bytes >= fileLimits.storedBytesPerYear) throw storageFull();
}

/** Runs outside a transaction, so that a slow sender holds no connection. Until it is `received`, a file is of no use. */
export async function receiveFile(
  { db, actor }: Context,
  { name, md5 }: { name: string; md5?: string },
  request: FastifyRequest,
  rules = attachmentRules,
): Promise<FileRow> {
  if (Number(request.headers['content-length']) > rules.maxBytes) throw fileTooLarge(rules.maxBytes);
  const body = uploadedBytes(request);
  await requireRoom({ db, actor });

  const blank = { uploaderId: actor.id, name, mediaType: '', size: 0, sha256: '' };
  const { id } = only(await db.insert(files).values(blank).returning({ id: files.id }));
  try {
    const content = await storeContent(db, id, body, md5, rules);
    return only(
      await db
        .update(files)
        .set({ ...content, state: 'received' })
        .where(eq(files.id, id))
        .returning(),
    );
  } catch (error) {
    await db.delete(files).where(eq(files.id, id));
    throw error;
  }
}
