import { pipeline } from 'node:stream/promises';
import { setImmediate } from 'node:timers/promises';
import { CsvError, type Options, parse } from 'csv-parse';
import { parse as parseAtOnce } from 'csv-parse/sync';
import iconv from 'iconv-lite';
import type { TextEncoding } from '../../../../../contract/choices';
import { importLimits } from '../../../../../contract/limits';
import { unguardText } from '../../../../platform/spreadsheets';
import { remembering } from '../pace';
import { otherFormat, tooManyRows, unclosedQuote } from '../refusals';
import { headRows, oneLine, RowCollector, type Sheet } from '../sheet';

const chunkBytes = 64 * 1024;
const delimiters = [',', ';', '\t', '|', '，'];
/** Empty ones included: a spreadsheet may save every row that it has. */
const maxLines = 1_048_576;

function dialect(delimiter: string): Options {
  return {
    delimiter,
    record_delimiter: ['\r\n', '\n', '\r'],
    relax_column_count: true,
    relax_quotes: true,
    ltrim: true,
    ignore_last_delimiters: importLimits.columns + 1,
  };
}

function cellText(raw: string): string {
  // ="00417" keeps a spreadsheet from dropping the zeros. A space after a closing quote leaves the quotes in place.
  const wrapped = /^="([^"]*)"$|^"([^"]*)" +$/.exec(raw);
  return oneLine(wrapped?.[1] ?? wrapped?.[2] ?? unguardText(raw));
}

/** The one that gives the best header, or else the most cells. */
function detectDelimiter(start: string, rateHeader: (cells: string[]) => number): string {
  const declared = /^"?sep=(.)"?[,;\t]*[\r\n]/i.exec(start)?.[1];
  if (declared) return declared;
  const rated = delimiters.map((delimiter) => {
    const records = parseAtOnce(start, { ...dialect(delimiter), to: headRows, skip_records_with_error: true });
    const header = Math.max(0, ...records.map((record) => rateHeader(record.map(cellText))));
    return { delimiter, header, cells: records.flat().length };
  });
  return rated.sort((a, b) => b.header - a.header || b.cells - a.cells)[0]?.delimiter ?? ',';
}

function requireTable(start: string): void {
  if (/^\s*<(?:[?!]|html|table|meta|head|body|div|style|workbook)|^MIME-Version:/i.test(start)) {
    throw otherFormat('a web page or an XML file, whatever its name says', '网页或 XML 文件（与扩展名无关）');
  }
  const controls = start.match(/(?![\t\n\r])\p{Cc}/gu)?.length ?? 0;
  if (controls > 2 + start.length / 50) throw otherFormat('neither text nor a workbook', '非文本、非工作簿的文件');
}

/** A stray quote runs on to the next quote in the file. The parser then leaves it at the start of the cell. */
function swallowsRows(cell: string, delimiter: string, width: number): boolean {
  return cell.startsWith('"') && /[\r\n]/.test(cell) && cell.split(delimiter, width).length >= width;
}

async function* chunksOf(content: Buffer, encoding: TextEncoding): AsyncGenerator<string> {
  const decoder = iconv.getDecoder(encoding);
  for (let start = 0; start < content.length; start += chunkBytes) {
    yield decoder.write(content.subarray(start, start + chunkBytes));
    await setImmediate();
  }
  yield decoder.end() ?? '';
}

export async function readDelimited(
  content: Buffer,
  encoding: TextEncoding,
  rateHeader: (cells: string[]) => number,
): Promise<Sheet> {
  const start = iconv.decode(content.subarray(0, chunkBytes), encoding);
  requireTable(start);
  const delimiter = detectDelimiter(start, rateHeader);
  const collector = new RowCollector();
  const textOf = remembering(cellText);
  // A spreadsheet doesn't show the line that declares the delimiter.
  let number = /^"?sep=/i.test(start) ? -1 : 0;
  let width = 1;

  function take(record: string[]): void {
    number += 1;
    if (number > maxLines) throw tooManyRows();
    if (record.some((cell) => swallowsRows(cell, delimiter, width))) throw unclosedQuote(number);
    if (record[importLimits.columns]?.replaceAll(delimiter, '') === '') record.pop();
    width = Math.max(width, record.length);
    if (number > 0) collector.add({ number, cells: record.map(textOf) });
  }

  const parser = parse(dialect(delimiter));
  parser.on('data', (record: string[]) => {
    try {
      take(record);
    } catch (error) {
      parser.destroy(error as Error);
    }
  });
  try {
    await pipeline(chunksOf(content, encoding), parser);
  } catch (error) {
    throw error instanceof CsvError ? unclosedQuote(Number(error.records) + 1) : error;
  }
  return { rows: collector.rows, merges: [] };
}
