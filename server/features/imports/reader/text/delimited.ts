import { pipeline } from 'node:stream/promises';
import { setImmediate } from 'node:timers/promises';
import { CsvError, type Options, parse } from 'csv-parse';
import { parse as parseAtOnce } from 'csv-parse/sync';
import iconv from 'iconv-lite';
import type { TextEncoding } from '../../../../../contract/choices';
import { importLimits } from '../../../../../contract/limits';
import { msg } from '../../../../../locales/message';
import { unguardText } from '../../../../platform/spreadsheets';
import { memoize } from '../memoize';
import { otherFormat, tooManyRows, unclosedQuote } from '../refusals';
import { headRows, oneLine, RowCollector, type Sheet, usualWidth } from '../sheet';

const sampleBytes = 64 * 1024;
const chunkBytes = 16 * 1024;
const delimiters = [',', ';', '\t', '|', '，'];
/** Rows of nothing but separators included: a spreadsheet may save every row that it has. */
const maxRecords = 1_048_576;

function dialect(delimiter: string): Options {
  return {
    delimiter,
    record_delimiter: ['\r\n', '\n', '\r'],
    relax_column_count: true,
    relax_quotes: true,
    ltrim: true,
    skip_empty_lines: true,
    ignore_last_delimiters: importLimits.columns + 1,
  };
}

function cellText(raw: string): string {
  // ="00417" keeps a spreadsheet from dropping the zeros. A space after a closing quote leaves the quotes in place.
  const wrapped = /^="([^"]*)"$|^"([^"]*)" +$/.exec(raw);
  return oneLine(wrapped?.[1] ?? wrapped?.[2] ?? unguardText(raw));
}

interface Shape {
  delimiter: string;
  /** How many cells a row usually has. */
  width: number;
}

/** The delimiter that the file declares, or else the one that gives the best header, or else the most cells. */
function detectShape(start: string, rateHeader: (cells: string[]) => number): Shape {
  const declared = /^"?sep=([^"\r\n])"?[,;\t]*[\r\n]/i.exec(start)?.[1];
  const rated = (declared ? [declared] : delimiters).map((delimiter) => {
    const records = parseAtOnce(start, { ...dialect(delimiter), to: headRows, skip_records_with_error: true });
    const header = Math.max(0, ...records.map((record) => rateHeader(record.map(cellText))));
    return { delimiter, width: usualWidth(records), header, cells: records.flat().length };
  });
  return rated.reduce((best, next) => ((next.header - best.header || next.cells - best.cells) > 0 ? next : best));
}

function requireTable(start: string): void {
  const controls = start.match(/(?![\t\n\r])\p{Cc}/gu)?.length ?? 0;
  if (controls > 2 + start.length / 50) throw otherFormat(msg('importReader.format.binary'));
}

/** A stray quote runs on to the next quote in the file. The parser then leaves it at the start of the cell. */
function hasStrayQuote(record: string[], { delimiter, width }: Shape): boolean {
  return record.some((cell) => {
    if (!cell.startsWith('"')) return false;
    const swallowsRows = /[\r\n]/.test(cell) && cell.split(delimiter, width).length >= width;
    return swallowsRows || (record.length < width && cell.includes(`${delimiter}"`));
  });
}

async function* chunksOf(content: Buffer, encoding: TextEncoding, shape: Shape): AsyncGenerator<string> {
  // csv-parse builds an error for each row that isn't as wide as its first, which under a title triples its time.
  yield `""${shape.delimiter.repeat(shape.width - 1)}\n`;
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
  const start = iconv.decode(content.subarray(0, sampleBytes), encoding);
  requireTable(start);
  const shape = detectShape(start, rateHeader);
  const collector = new RowCollector();
  const textOf = memoize(cellText);
  // The row that `chunksOf` adds, and the one that declares the delimiter, which a spreadsheet doesn't show.
  const unnumbered = /^"?sep=/i.test(start) ? 2 : 1;

  const parser = parse({
    ...dialect(shape.delimiter),
    on_record(record: string[], { records, empty_lines }) {
      const number = records + empty_lines - unnumbered;
      if (records - unnumbered > maxRecords) throw tooManyRows();
      if (hasStrayQuote(record, shape)) throw unclosedQuote(number);
      if (record[importLimits.columns]?.replaceAll(shape.delimiter, '') === '') record.pop();
      if (number > 0) collector.add({ number, cells: record.map(textOf) });
      return null;
    },
  });
  try {
    await pipeline(chunksOf(content, encoding, shape), parser.resume());
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    throw unclosedQuote(parser.info.records + parser.info.empty_lines - unnumbered + 1);
  }
  return { rows: collector.rows, merges: [] };
}
