import type { ImportKind } from '../../../../contract/choices';
import type { ImportLayout, ReadOptions } from '../../../../contract/imports';
import { importLimits } from '../../../../contract/limits';
import { detectColumns, missingColumns } from './columns';
import { findHeader, rateHeader } from './headers';
import { type Question, whichSheet } from './questions';
import { emptyFile, noSuchSheet, otherFormat, passwordProtected, tooManyBytes } from './refusals';
import { headRows, type Sheet } from './sheet';
import { readDelimited } from './text/delimited';
import { detectEncoding } from './text/encoding';
import type { Worksheet } from './workbook/open';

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
  const fits = missingColumns(kind, columns).length === 0;
  const standing = body.length === 0 ? 0 : 1 + 2 * Number(fits) + Number(!sheet.hidden);
  return { sheet, standing, fields: Object.keys(columns).length };
}

/** The best first. One column more doesn't make a sheet the right one, unless the other has only one. */
async function bestSheets(kind: ImportKind, sheets: Worksheet[]): Promise<Worksheet[]> {
  if (sheets.length === 1) return sheets;
  const rated: RatedSheet[] = [];
  for (const sheet of sheets) rated.push(await rateSheet(kind, sheet));
  const [best] = rated.sort((a, b) => b.standing - a.standing || b.fields - a.fields);
  if (!best?.standing) return sheets.slice(0, 1);
  const enough = Math.min(best.fields, Math.max(2, best.fields - 1));
  return rated
    .filter(({ standing, fields }) => standing === best.standing && fields >= enough)
    .map(({ sheet }) => sheet);
}

async function openAsWorkbook(kind: ImportKind, content: Buffer, wanted: string | undefined): Promise<OpenedFile> {
  // Its packages would slow the start of every command.
  const { openWorkbook } = await import('./workbook/open');
  const { sheets, date1904 } = await openWorkbook(content);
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
  return {
    ...(await readDelimited(content, encoding, (cells) => rateHeader(kind, cells))),
    origin: { sheets: [], sheet: null, encoding },
    date1904: false,
    question,
  };
}

/** Goes by the content, since a file's name often lies. */
export async function openFile(kind: ImportKind, content: Buffer, options: ReadOptions): Promise<OpenedFile> {
  if (content.length > importLimits.bytes) throw tooManyBytes();
  const signature = content.toString('hex', 0, 4);
  if (signature === 'd0cf11e0') {
    // The container of the old Office formats also wraps an encrypted .xlsx.
    if (content.includes('EncryptedPackage', 0, 'utf16le')) throw passwordProtected();
    throw otherFormat(
      'a legacy Excel file (.xls) or another old Office file',
      '旧版 Excel（.xls）或其他旧版 Office 文件',
    );
  }
  if (signature === '25504446') throw otherFormat('a PDF', ' PDF 文件');
  const isZip = signature === '504b0304' || signature === '504b0506';
  return isZip ? openAsWorkbook(kind, content, options.sheet) : openAsText(kind, content, options);
}
