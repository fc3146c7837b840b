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
import { openWorkbook, type Worksheet } from './workbook/open';

export interface OpenedFile extends Sheet {
  origin: Pick<ImportLayout, 'sheets' | 'sheet' | 'encoding'>;
  date1904: boolean;
  question: Question | undefined;
}

/** The sheets that fit best: with rows, then with the required columns, then visible, then with the most columns. */
async function bestSheets(kind: ImportKind, sheets: Worksheet[]): Promise<Worksheet[]> {
  if (sheets.length === 1) return sheets;
  const ratings: number[] = [];
  for (const sheet of sheets) {
    const { rows } = await sheet.read(headRows);
    const header = findHeader(kind, rows);
    const body = header ? rows.slice(rows.indexOf(header) + 1) : [];
    const { columns } = detectColumns(kind, header?.cells ?? [], body);
    const fits = missingColumns(kind, columns).length === 0;
    const rating = 1 + Number(fits) * 1000 + Number(!sheet.hidden) * 100 + Object.keys(columns).length;
    ratings.push(body.length > 0 ? rating : 0);
  }
  const best = Math.max(...ratings);
  const fitting = sheets.filter((_, index) => ratings[index] === best);
  return best === 0 ? fitting.slice(0, 1) : fitting;
}

async function openAsWorkbook(kind: ImportKind, content: Buffer, wanted: string | undefined): Promise<OpenedFile> {
  const { sheets, date1904 } = await openWorkbook(content);
  const names = sheets.map(({ name }) => name);
  const fitting = wanted === undefined ? await bestSheets(kind, sheets) : sheets.filter(({ name }) => name === wanted);
  const [sheet] = fitting;
  if (!sheet) throw wanted === undefined ? emptyFile() : noSuchSheet(wanted, names);
  const question = fitting.length > 1 ? whichSheet(fitting.map(({ name }) => name)) : undefined;
  return {
    ...(await sheet.read(question && headRows)),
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
