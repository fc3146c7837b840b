import type { DataColumn, DataRow, DataValue } from '@contract/data';
import { textOf } from '../row/names';

/** In pixels. The style sheet gets these as variables. */
export const lineHeight = 32;
export const indent = 20;
export const gutterWidth = 60;

const characterWidth = 7.3;
const cellPadding = 22;
const iconWidth = 26;
const widestValue = 340;
const bytesWidth = 110;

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

export function oneLineOf(value: DataValue): string {
  return textOf(value ?? 'NULL').replace(/\r\n?|\n/g, '↵');
}

export function isBytes({ category, isArray }: DataColumn): boolean {
  return category === 'binary' && !isArray;
}

/** The grid's font has one width for all letters, and Chinese characters take up to two. */
function widthOfText(text: string): number {
  return text.slice(0, 60).replace(/[\u2e80-\uffff]/g, '..').length * characterWidth;
}

/** Wide enough for the header and, within reason, for these rows' values. */
export function widthOf(column: DataColumn, rows: DataRow[], marks: { isKey: boolean; isLink: boolean }): number {
  const header = widthOfText(`${column.name} ${shortTypeOf(column)}`) + iconWidth * (marks.isKey ? 2 : 1);
  const texts = rows.map(({ values }) => widthOfText(oneLineOf(values[column.name] ?? null)));
  const content = isBytes(column) ? bytesWidth : Math.min(Math.max(0, ...texts), widestValue);
  return Math.ceil(Math.max(header, content + (marks.isLink ? iconWidth : 0)) + cellPadding);
}
