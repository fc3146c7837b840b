// A backup is: a signature line; each table in PostgreSQL's COPY text format, gzipped by itself; a manifest in JSON; and
// a last line with the manifest's offset and the SHA-256 of all that comes before that line.
import { createHash, randomBytes } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { type FileHandle, lstat, open, rename, rm, stat } from 'node:fs/promises';
import { dirname } from 'node:path';
import type { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { z } from 'zod';
import { OperatorError } from '../operator-error';

const formatVersion = 1;
const signatureStart = 'Backdesk backup, format ';
const signature = `${signatureStart}${formatVersion}\n`;
const offsetDigits = 16;
const lastLineLength = `${'0'.repeat(offsetDigits)} ${'0'.repeat(64)}\n`.length;

const manifestSchema = z.object({
  createdAt: z.string(),
  release: z.string(),
  schemaVersion: z.int(),
  tables: z.array(
    z.object({ name: z.string(), columns: z.array(z.string()), rows: z.int(), start: z.int(), end: z.int() }),
  ),
  sequences: z.array(z.object({ table: z.string(), column: z.string(), lastValue: z.string() })),
});

export type Manifest = z.output<typeof manifestSchema>;

export type Extent = Pick<Manifest['tables'][number], 'start' | 'end'>;

/** Adds bytes to the archive, and says where they went. */
export type Append = (bytes: AsyncIterable<Buffer> | Buffer[]) => Promise<Extent>;

async function fill(file: FileHandle, writeTables: (append: Append) => Promise<Manifest>): Promise<Manifest> {
  const hash = createHash('sha256');
  let length = 0;
  const append: Append = async (bytes) => {
    const start = length;
    for await (const chunk of bytes) {
      hash.update(chunk);
      await file.appendFile(chunk);
      length += chunk.length;
    }
    return { start, end: length };
  };

  await append([Buffer.from(signature)]);
  const manifest = await writeTables(append);
  const { start } = await append([Buffer.from(`${JSON.stringify(manifest)}\n`)]);
  await file.appendFile(`${String(start).padStart(offsetDigits, '0')} ${hash.digest('hex')}\n`);
  await file.sync();
  return manifest;
}

/** Makes a rename outlast a power cut. Windows can't open a folder, and has no need to. */
async function syncFolder(folder: string): Promise<void> {
  const handle = await open(folder).catch(() => undefined);
  await handle?.sync().catch(() => undefined);
  await handle?.close();
}

/** `path` holds a whole backup afterwards, or else whatever it held before. Only its owner may read it. */
export async function writeArchive(
  path: string,
  writeTables: (append: Append) => Promise<Manifest>,
): Promise<Manifest> {
  // The rename would put the backup in place of a link or a device such as /dev/stdout, not where that leads.
  const present = await lstat(path).catch(() => undefined);
  if (present && !present.isFile()) {
    throw new OperatorError(`${path} is a folder, a link or a device. Name the backup's file itself.`);
  }

  const draft = `${path}.${randomBytes(4).toString('hex')}.partial`;
  try {
    const file = await open(draft, 'ax', 0o600);
    const manifest = await fill(file, writeTables).finally(() => file.close());
    await rename(draft, path);
    await syncFolder(dirname(path));
    return manifest;
  } catch (error) {
    await rm(draft, { force: true }).catch(() => undefined);
    const { syscall = '', message } = error as NodeJS.ErrnoException;
    throw ['open', 'write', 'fsync', 'rename'].includes(syscall)
      ? new OperatorError(`${path} can't be written. ${message}`)
      : error;
  }
}

export function readExtent(path: string, { start, end }: Extent): Readable {
  return createReadStream(path, { start, end: end - 1 });
}

async function checksumOf(bytes: Readable): Promise<string> {
  const hash = createHash('sha256');
  for await (const chunk of bytes) hash.update(chunk);
  return hash.digest('hex');
}

function parseManifest(json: string): Manifest | undefined {
  try {
    return manifestSchema.parse(JSON.parse(json));
  } catch {
    return undefined;
  }
}

/** Reads every byte, and refuses a file that differs in any from what was written. */
export async function verifyArchive(path: string): Promise<Manifest> {
  const unreadable = ({ message }: Error): never => {
    throw new OperatorError(`${path} can't be read. ${message}`);
  };
  const read = (start: number, end: number): Promise<string> =>
    text(readExtent(path, { start, end })).catch(unreadable);
  const { size } = await stat(path).catch(unreadable);
  const firstLine = await read(0, signature.length);
  if (!firstLine.startsWith(signatureStart)) throw new OperatorError(`${path} isn't a backup of Backdesk.`);
  if (firstLine !== signature) {
    throw new OperatorError(`${path} is damaged, or in the format of a newer release. Restore it with that release.`);
  }

  const end = Math.max(size - lastLineLength, signature.length);
  const [, offset, checksum] = /^(\d+) ([0-9a-f]{64})\n$/.exec(await read(end, end + lastLineLength)) ?? [];
  const isWhole = Number(offset) < end && checksum === (await checksumOf(readExtent(path, { start: 0, end })));
  const manifest = isWhole && parseManifest(await read(Number(offset), end));
  if (manifest) return manifest;
  throw new OperatorError(`${path} is cut off or altered: it doesn't match its checksum. Use another copy.`);
}
