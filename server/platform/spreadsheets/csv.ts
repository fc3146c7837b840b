import { Readable } from 'node:stream';
import { stringify } from 'csv-stringify/sync';
import { formatClock } from '../../../contract/durations';
import { guardText } from './formula-guard';
import { type CellValue, type ColumnKind, styled, type Table } from './table';

/** Without it, Excel takes the file for one in the computer's own code page. */
const byteOrderMark = '\uFEFF';
const rowsPerChunk = 500;

function textOf(value: CellValue, kind: ColumnKind = 'text'): string {
  if (value === null) return '';
  if (kind === 'duration') return formatClock(Number(value));
  return kind === 'text' ? guardText(String(value)) : String(value);
}

function linesOf(records: string[][]): string {
  return stringify(records, { record_delimiter: 'windows', quoted_match: /[\r\n]/ });
}

async function* chunksOf({ columns, rows }: Table): AsyncGenerator<string> {
  yield byteOrderMark + linesOf([columns.map(({ title }) => textOf(title))]);
  const records: string[][] = [];
  for await (const row of rows) {
    records.push(row.map((cell, index) => textOf(styled(cell).value, columns[index]?.kind)));
    if (records.length === rowsPerChunk) yield linesOf(records.splice(0));
  }
  yield linesOf(records);
}

export function writeCsv(table: Table): Readable {
  return Readable.from(chunksOf(table), { objectMode: false });
}
