import type { DataCategory, DataColumn, DataRow, DataTable, DataValue, DataValues } from '@contract/data';
import { LosslessNumber, parse, stringify } from 'lossless-json';
import { cutLength, textOf } from '../row/names';

/** What a field holds. `default` leaves a new row's column to the database; `cut` is only the start of a value. */
export interface Draft {
  mode: 'value' | 'null' | 'default' | 'cut';
  text: string;
}

/** By `fieldOf`. */
export type Drafts = Record<string, Draft>;

export type Fault = 'empty' | 'integer' | 'number' | 'uuid' | 'date' | 'time' | 'json' | 'hex' | 'array' | 'ragged';

export const nullDraft: Draft = { mode: 'null', text: '' };
export const defaultDraft: Draft = { mode: 'default', text: '' };

/** A column's own name won't do: a form reads it as a path, and makes an element's id of it. */
export function fieldOf({ columns }: DataTable, column: string): string {
  return `column${columns.findIndex(({ name }) => name === column)}`;
}

export function draftOf(column: DataColumn, row: DataRow | undefined): Draft {
  if (!row) return column.default === null && column.isNullable ? nullDraft : defaultDraft;
  const value = row.values[column.name] ?? null;
  if (value === null) return nullDraft;
  return { mode: cutLength(row, column.name) === undefined ? 'value' : 'cut', text: textOf(value) };
}

export function draftsOf(table: DataTable, row: DataRow | undefined): Drafts {
  return Object.fromEntries(table.columns.map((column) => [fieldOf(table, column.name), draftOf(column, row)]));
}

/** Whether an empty field is a value of its own, rather than none. */
export function mayBeEmpty({ category, isArray }: DataColumn): boolean {
  return !isArray && ['text', 'binary', 'other'].includes(category);
}

/** Numbers become their own digits, so that none is rounded on its way to PostgreSQL. */
function toElement(parsed: unknown): DataValue {
  if (Array.isArray(parsed)) return parsed.map(toElement);
  if (parsed instanceof LosslessNumber) return parsed.value;
  return parsed !== null && typeof parsed === 'object' ? (stringify(parsed) ?? null) : (parsed as DataValue);
}

function readArray(text: string): DataValue[] | undefined {
  try {
    const value = toElement(parse(text));
    return Array.isArray(value) ? value : undefined;
  } catch {
    return undefined;
  }
}

/** Its length in each dimension, or nothing if its lists differ in length. */
function shapeOf(value: DataValue): string | undefined {
  if (!Array.isArray(value)) return '';
  const [first = '', ...others] = value.map(shapeOf).map((shape) => shape ?? '?');
  return first === '?' || others.some((shape) => shape !== first) ? undefined : `${value.length},${first}`;
}

function isJson(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}

function hexDigits(text: string): string {
  return text.replace(/\s/g, '').replace(/^(\\x|0x)/i, '');
}

const number = /^([+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?|nan|[+-]?inf(inity)?)$/i;
const date = /^(\d{4,}-\d\d-\d\d( BC)?|-?infinity)$/i;
const time = /^(\d{4,}-\d\d-\d\d([T ]\d\d:\d\d(:\d\d(\.\d{1,6})?)?)?( BC)?|-?infinity)$/i;
const instant = /^(\d{4,}-\d\d-\d\d([T ]\d\d:\d\d(:\d\d(\.\d{1,6})?)? ?(Z|[+-]\d\d(:?\d\d)?)?)?( BC)?|-?infinity)$/i;

/** Only the form of a value, and what PostgreSQL would take but read otherwise than was meant. It checks the rest. */
const formats: Partial<Record<DataCategory, [Fault, (text: string) => boolean]>> = {
  integer: ['integer', (text) => /^[+-]?\d+$/.test(text)],
  decimal: ['number', (text) => number.test(text)],
  float: ['number', (text) => number.test(text)],
  uuid: ['uuid', (text) => /^[\da-f]{32}$/i.test(text.replace(/[-{}]/g, ''))],
  date: ['date', (text) => date.test(text)],
  timestamp: ['time', (text) => time.test(text)],
  instant: ['time', (text) => instant.test(text)],
  json: ['json', isJson],
  binary: ['hex', (text) => /^[\da-f]*$/i.test(hexDigits(text)) && hexDigits(text).length % 2 === 0],
};

export function faultOf(column: DataColumn, { mode, text }: Draft): Fault | undefined {
  if (mode !== 'value') return undefined;
  if (column.isArray) {
    const array = readArray(text);
    if (!array) return 'array';
    return shapeOf(array) === undefined ? 'ragged' : undefined;
  }
  if (text === '' && !mayBeEmpty(column) && !column.labels.includes('')) return 'empty';
  const format = formats[column.category];
  return format && !format[1](text.trim()) ? format[0] : undefined;
}

function toValue({ category, isArray }: DataColumn, text: string): DataValue {
  if (isArray) return readArray(text) ?? text;
  if (category === 'binary') return `\\x${hexDigits(text)}`;
  return category in formats && category !== 'json' ? text.trim() : text;
}

/** What to send for these fields. A value that is still cut is never among it. */
export function valuesOf(table: DataTable, drafts: Partial<Drafts>): DataValues {
  const entries = table.columns.flatMap((column): [string, DataValue][] => {
    const draft = drafts[fieldOf(table, column.name)];
    if (!draft || column.isGenerated || draft.mode === 'cut' || draft.mode === 'default') return [];
    return [[column.name, draft.mode === 'null' ? null : toValue(column, draft.text)]];
  });
  return Object.fromEntries(entries);
}

/** Moves a date or a timestamp to another day, and keeps its time to the microsecond. */
export function withDay(text: string, day: string): string {
  return day + (/^\d{4,}-\d\d-\d\d([T ]\d.*)$/.exec(text.trim())?.[1] ?? '');
}
