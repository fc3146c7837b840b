import { Readable } from 'node:stream';
import { finished } from 'node:stream/promises';
import { setImmediate } from 'node:timers/promises';
import { crc32 } from 'node:zlib';
import iconv from 'iconv-lite';
import { type Entry, fromBufferPromise, type ZipFile } from 'yauzl';
import { importLimits } from '../../../../../contract/limits';
import { Refusal } from '../../../../platform/refusal';
import { damagedWorkbook, passwordProtected, tooLargeUnpacked } from '../refusals';
import { visitXml, type XmlVisitor } from './xml';

export interface Archive {
  unpackedBytes: number;
  has(path: string): boolean;
  /** Unpacks every entry and keeps nothing, to prove that none is larger than it declares. */
  verify(): Promise<void>;
  visit(path: string, visitor: XmlVisitor): Promise<void>;
}

const maxEntries = 20_000;

async function listEntries(zip: ZipFile): Promise<Map<string, Entry>> {
  if (zip.entryCount > maxEntries) throw tooLargeUnpacked();
  const entries = new Map<string, Entry>();
  let unpackedBytes = 0;
  for await (const entry of zip.eachEntry()) {
    if (entry.isEncrypted()) throw passwordProtected();
    unpackedBytes += entry.uncompressedSize;
    if (unpackedBytes > importLimits.unpackedBytes) throw tooLargeUnpacked();
    entries.set(entry.fileName.toLowerCase(), entry);
  }
  return entries;
}

/** yauzl stops an entry that unpacks to more than it declares, but leaves the checksum to its caller. */
async function* textOf(zip: ZipFile, entry: Entry): AsyncGenerator<string> {
  let decoder: ReturnType<typeof iconv.getDecoder> | undefined;
  let checksum = 0;
  const stream: AsyncIterable<Buffer> = await zip.openReadStreamPromise(entry);
  for await (const chunk of stream) {
    decoder ??= iconv.getDecoder(/^(fffe|feff)/.test(chunk.toString('hex', 0, 2)) ? 'utf-16' : 'utf-8');
    checksum = crc32(chunk, checksum);
    yield decoder.write(chunk);
    await setImmediate();
  }
  if (checksum !== entry.crc32) throw damagedWorkbook();
}

async function* orDamaged(chunks: AsyncIterable<string>): AsyncGenerator<string> {
  try {
    yield* chunks;
  } catch {
    throw damagedWorkbook();
  }
}

export async function openArchive(content: Buffer): Promise<Archive> {
  try {
    const zip = await fromBufferPromise(content, { validateEntrySizes: true });
    const entries = await listEntries(zip);
    return {
      unpackedBytes: [...entries.values()].reduce((sum, entry) => sum + entry.uncompressedSize, 0),
      has: (path) => entries.has(path.toLowerCase()),
      async verify() {
        // Of two entries with one name, only the last is listed.
        if (entries.size < zip.entryCount) throw damagedWorkbook();
        for (const entry of entries.values()) await finished(Readable.from(orDamaged(textOf(zip, entry))).resume());
      },
      async visit(path, visitor) {
        const entry = entries.get(path.toLowerCase());
        if (!entry) throw damagedWorkbook();
        await visitXml(orDamaged(textOf(zip, entry)), visitor);
      },
    };
  } catch (error) {
    throw error instanceof Refusal ? error : damagedWorkbook();
  }
}
