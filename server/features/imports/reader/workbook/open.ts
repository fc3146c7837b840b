import { posix } from 'node:path';
import { msg } from '../../../../../locales/message';
import { damagedWorkbook, otherFormat } from '../refusals';
import type { Workbook } from '../sheet';
import { type Archive, openArchive } from './archive';
import { readSharedStrings, readSheet } from './cells';
import { openOds } from './legacy';
import { readNumberWriters } from './number-formats';
import { prefixedAttribute } from './xml';

interface Relation {
  id: string | undefined;
  /** The last word of its type, which strict and transitional workbooks share. */
  type: string;
  path: string;
}

async function relationsOf(archive: Archive, part: string): Promise<Relation[]> {
  const folder = posix.dirname(part);
  const relations: Relation[] = [];
  await archive.visit(posix.join(folder, '_rels', `${posix.basename(part)}.rels`), {
    open(name, attributes) {
      if (name !== 'Relationship') return;
      relations.push({
        id: attributes.Id,
        type: posix.basename(attributes.Type ?? ''),
        path: posix.resolve('/', folder, attributes.Target ?? '').slice(1),
      });
    },
  });
  return relations;
}

async function findWorkbookPart(archive: Archive): Promise<string> {
  if (archive.has('Index/Document.iwa')) throw otherFormat(msg('importReader.format.numbers'));
  if (archive.has('xl/workbook.bin')) throw otherFormat(msg('importReader.format.xlsb'));
  if (!archive.has('_rels/.rels')) throw otherFormat(msg('importReader.format.zip'));
  const path = (await relationsOf(archive, '')).find(({ type }) => type === 'officeDocument')?.path;
  if (!path) throw damagedWorkbook();
  if (/^(word|ppt)\//.test(path)) throw otherFormat(msg('importReader.format.office'));
  return path;
}

/** Sheets are read as a stream, so memory goes only to the cells that hold something. */
export async function openWorkbook(content: Buffer): Promise<Workbook> {
  const archive = await openArchive(content);
  if (archive.has('content.xml')) return openOds(content, archive);
  const part = await findWorkbookPart(archive);
  const relations = await relationsOf(archive, part);
  const pathOf = (wanted: string): string | undefined =>
    relations.find(({ type, path }) => type === wanted && archive.has(path))?.path;
  const worksheets = new Map(relations.filter(({ type }) => type === 'worksheet').map(({ id, path }) => [id, path]));

  const listed: { name: string; hidden: boolean; path: string }[] = [];
  let date1904 = false;
  await archive.visit(part, {
    open(element, attributes) {
      if (element === 'workbookPr') date1904 ||= /^(1|true)$/.test(attributes.date1904 ?? '');
      if (element !== 'sheet') return;
      const id = prefixedAttribute(attributes, 'id');
      const path = worksheets.get(id);
      const hidden = /hidden/i.test(attributes.state ?? '');
      if (path) listed.push({ name: attributes.name ?? '', hidden, path });
      worksheets.delete(id);
    },
  });

  const stringsPath = pathOf('sharedStrings');
  const shared = {
    strings: stringsPath ? await readSharedStrings(archive, stringsPath) : [],
    writerOf: await readNumberWriters(archive, pathOf('styles'), date1904),
  };
  return {
    date1904,
    sheets: listed.map(({ name, hidden, path }) => ({
      name,
      hidden,
      read: (rowsWanted = Number.POSITIVE_INFINITY) => readSheet(archive, path, shared, rowsWanted),
    })),
  };
}
