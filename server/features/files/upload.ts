import { createHash } from 'node:crypto';
import { and, eq, ne } from 'drizzle-orm';
import type { FastifyRequest } from 'fastify';
import { fileLimits } from '../../../contract/limits';
import type { Context } from '../../platform/access/actor';
import type { Db } from '../../platform/database/open';
import { only } from '../../platform/database/sql';
import { uploadedBytes } from '../../platform/http/uploads';
import { detectMediaType } from './media-type';
import { damagedInTransit, emptyFile, fileTooLarge, tooManyUnattached, unsupportedFile } from './refusals';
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

/** Runs outside a transaction, so that a slow sender holds no connection. Until it is `received`, a file is of no use. */
export async function receiveFile(
  { db, actor }: Context,
  { name, md5 }: { name: string; md5?: string },
  request: FastifyRequest,
  rules = attachmentRules,
): Promise<FileRow> {
  if (Number(request.headers['content-length']) > rules.maxBytes) throw fileTooLarge(rules.maxBytes);
  const body = uploadedBytes(request);
  const unattached = await db.$count(files, and(eq(files.uploaderId, actor.id), ne(files.state, 'attached')));
  if (unattached >= fileLimits.unattached) throw tooManyUnattached();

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
