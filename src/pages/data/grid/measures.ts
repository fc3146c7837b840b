import type { DataColumn, DataRow, DataValue } from '@contract/data';
import { formatBytes } from '@/components/Upload/formatBytes';
import { cutLength, textOf } from '../row/names';

/** In pixels. The style sheet gets these as variables. */
export const lineHeight = 32;
export const indent = 20;
export const gutterWidth = 60;

const characterWidth = 7.3;
const cellPadding = 22;
const iconWidth = 26;
const widestValue = 340;
/** Enough for a SHA-256. Anything longer shows as its size. */
const shortBytes = 32;

const shortTypes: [string, string][] = [
  ['character varying', 'varchar'],
  ['character', 'char'],
  ['double precision', 'double'],
  [' without time zone', ''],
  [' with time zone', 'tz'],
];

export function shortTypeOf({ type }: DataColumn): string {
  return shortTypes.reduce((text, [long, short]) => text.replace(long, short), type);
}

function oneLineOf(value: DataValue): string {
  return textOf(value ?? 'NULL').replace(/\r\n?|\n/g, '↵');
}

export function isBytes({ category, isArray }: DataColumn): boolean {
  return category === 'binary' && !isArray;
}

export function cellTextOf(column: DataColumn, row: DataRow): string {
  const text = oneLineOf(row.values[column.name] ?? null);
  const bytes = isBytes(column) ? (cutLength(row, column.name) ?? (text.length - '\\x'.length) / 2) : 0;
  if (bytes <= shortBytes) return text;
  return bytes < 1024 ? `${bytes} B` : formatBytes(bytes);
}

/** The grid's font has one width for all letters, and Chinese characters take up to two. */
function widthOfText(text: string): number {
  return text.slice(0, 60).replace(/[\u2e80-\uffff]/g, '..').length * characterWidth;
}

/** Wide enough for the header and, within reason, for these rows' values. */
export function widthOf(column: DataColumn, rows: DataRow[], marks: { isKey: boolean; isLink: boolean }): number {
  const header = widthOfText(`${column.name} ${shortTypeOf(column)}`) + iconWidth * (marks.isKey ? 2 : 1);
  const texts = rows.map((row) => widthOfText(cellTextOf(column, row)));
  const content = Math.min(Math.max(0, ...texts), widestValue) + (isBytes(column) ? iconWidth : 0);
  return Math.ceil(Math.max(header, content + (marks.isLink ? iconWidth : 0)) + cellPadding);
}
