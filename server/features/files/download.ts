import { Readable } from 'node:stream';
import { create as contentDisposition } from 'content-disposition';
import { and, eq } from 'drizzle-orm';
import type { FastifyReply } from 'fastify';
import type { Db } from '../../platform/database/open';
import { only } from '../../platform/database/sql';
import { notFound } from '../../platform/refusal';
import { type FileRow, fileChunks, files } from './tables';

async function* readChunks(db: Db, file: FileRow): AsyncGenerator<Buffer> {
  for (let position = 0; position < file.size; ) {
    const isNext = and(eq(fileChunks.fileId, file.id), eq(fileChunks.position, position));
    const { data } = only(await db.select({ data: fileChunks.data }).from(fileChunks).where(isNext));
    position += data.length;
    yield data;
  }
}

async function findFile(db: Db, id: string): Promise<FileRow> {
  const [file] = await db.select().from(files).where(eq(files.id, id));
  if (!file) throw notFound();
  return file;
}

export async function readFile(db: Db, id: string): Promise<Buffer> {
  const file = await findFile(db, id);
  const content = Buffer.alloc(file.size);
  let position = 0;
  for await (const chunk of readChunks(db, file)) position += chunk.copy(content, position);
  return content;
}

/** The caller has checked that the reader may see the record that the file belongs to. */
export async function sendFile(db: Db, reply: FastifyReply, id: string): Promise<void> {
  const file = await findFile(db, id);
  await reply
    .type(file.mediaType)
    .headers({
      'content-length': file.size,
      // Even if a browser took it for a page, it would download it, and run nothing.
      'content-disposition': contentDisposition(file.name),
      'content-security-policy': "default-src 'none';sandbox",
    })
    .send(Readable.from(readChunks(db, file), { objectMode: false }));
}
