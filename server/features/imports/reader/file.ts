import type { ImportKind } from '../../../../contract/choices';
import type { ImportLayout, ReadOptions } from '../../../../contract/imports';
import { importLimits } from '../../../../contract/limits';
import { msg } from '../../../../locales/message';
import { detectColumns, missingColumns } from './columns';
import { findDayTitles } from './days';
import { findHeader, rateHeader } from './headers';
import { whichSheet } from './questions';
import { emptyFile, noSuchSheet, otherFormat, passwordProtected, tooManyBytes } from './refusals';
import { headRows, type Sheet, type Workbook, type Worksheet } from './sheet';
import { namesLeavers } from './statuses';
import { readDelimited } from './text/delimited';
import { detectEncoding } from './text/encoding';
import { isMarkup } from './text/markup';
import type { Question } from './types';

export interface OpenedFile extends Sheet {
  origin: Pick<ImportLayout, 'sheets' | 'sheet' | 'encoding'>;
  date1904: boolean;
  question: Question | undefined;
}

interface RatedSheet {
  sheet: Worksheet;
  /** Having rows counts most, then having the required columns, then being visible. */
  standing: number;
  fields: number;
}

async function rateSheet(kind: ImportKind, sheet: Worksheet): Promise<RatedSheet> {
  const { rows } = await sheet.read(headRows);
  const header = findHeader(kind, rows);
  const body = rows.filter(({ number }) => number > (header?.number ?? 0));
  const { columns } = detectColumns(kind, header?.cells ?? [], body);
  const fits = missingColumns(kind, columns, findDayTitles(header?.cells ?? []).length > 0).length === 0;
  const standing = body.length === 0 ? 0 : 1 + 2 * Number(fits) + Number(!sheet.hidden);
  return { sheet, standing, fields: Object.keys(columns).length };
}

/** More columns don't make a sheet the right one, unless the other has only one, as notes do. */
async function bestSheets(kind: ImportKind, sheets: Worksheet[]): Promise<Worksheet[]> {
  if (sheets.length === 1) return sheets;
  const rated: RatedSheet[] = [];
  for (const sheet of sheets) rated.push(await rateSheet(kind, sheet));
  const [best] = rated.sort((a, b) => b.standing - a.standing || b.fields - a.fields);
  if (!best?.standing) return sheets.slice(0, 1);
  const isRival = ({ standing, fields }: RatedSheet): boolean =>
    namesLeavers(best.sheet.name) ? standing > 0 : standing === best.standing && fields >= Math.min(2, best.fields);
  const rivals = rated.filter(isRival).map(({ sheet }) => sheet);
  return sheets.filter((sheet) => rivals.includes(sheet));
}

async function openSheet(kind: ImportKind, { sheets, date1904 }: Workbook, wanted?: string): Promise<OpenedFile> {
  const names = sheets.map(({ name }) => name);
  const fitting = wanted === undefined ? await bestSheets(kind, sheets) : sheets.filter(({ name }) => name === wanted);
  const [sheet] = fitting;
  if (!sheet) throw wanted === undefined ? emptyFile() : noSuchSheet(wanted, names);
  const question = fitting.length > 1 ? whichSheet(fitting.map(({ name }) => name)) : undefined;
  return {
    ...(await sheet.read(question ? headRows : undefined)),
    origin: { sheets: names, sheet: sheet.name, encoding: null },
    date1904,
    question,
  };
}

async function openAsText(kind: ImportKind, content: Buffer, options: ReadOptions): Promise<OpenedFile> {
  const { encoding, question } = options.encoding ? { encoding: options.encoding } : detectEncoding(content);
  if (isMarkup(content, encoding)) {
    const { openMarkup } = await import('./workbook/legacy');
    const file = await openSheet(kind, await openMarkup(content, encoding), options.sheet);
    return { ...file, origin: { ...file.origin, encoding }, question: question ?? file.question };
  }
  return {
    ...(await readDelimited(content, encoding, (cells) => rateHeader(kind, cells))),
    origin: { sheets: [], sheet: null, encoding },
    date1904: false,
    question,
  };
}

/** Goes by the content, since a file's name often lies. The workbooks' packages would slow every command's start. */
export async function openFile(kind: ImportKind, content: Buffer, options: ReadOptions): Promise<OpenedFile> {
  if (content.length > importLimits.bytes) throw tooManyBytes();
  const signature = content.toString('hex', 0, 4);
  if (signature === 'd0cf11e0') {
    // The container of the old Office formats also wraps an encrypted .xlsx.
    if (content.includes('EncryptedPackage', 0, 'utf16le')) throw passwordProtected();
    const { openXls } = await import('./workbook/legacy');
    return openSheet(kind, await openXls(content), options.sheet);
  }
  if (signature === '25504446') throw otherFormat(msg('importReader.format.pdf'));
  if (signature !== '504b0304' && signature !== '504b0506') return openAsText(kind, content, options);
  const { openWorkbook } = await import('./workbook/open');
  return openSheet(kind, await openWorkbook(content), options.sheet);
}
