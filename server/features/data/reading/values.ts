import { type SQL, sql } from 'drizzle-orm';
import type { DataValue } from '../../../../contract/data';
import { type Column, textOf } from '../catalogue';

type Texts = string | null | Texts[];

export interface ValueLimits {
  characters: number;
  bytes: number;
}

function isBytes({ category, isArray }: Column): boolean {
  return category === 'binary' && !isArray;
}

/** The whole value: an array as JSON with its elements' texts, bytea as it is, the rest as text. */
export function wholeValue(column: Column, value: SQL): SQL {
  if (isBytes(column)) return value;
  if (!column.isArray) return textOf(column, value);
  // By way of the array's own text, addresses come without `/32`.
  return sql`to_json(${column.baseType === 'inet' ? sql`${value}::text` : value}::text[])::text`;
}

/** Its beginning, as text, and its whole length. */
export function selectValue(column: Column, value: SQL, limits: ValueLimits): [start: SQL, length: SQL] {
  const whole = wholeValue(column, value);
  const limit = sql.raw(String(isBytes(column) ? limits.bytes : limits.characters));
  return [sql`substr(${whole}, 1, ${limit})::text`, sql`nullif(greatest(length(${whole}), ${limit}), ${limit})`];
}

function fromText(column: Column, text: Texts): DataValue {
  if (Array.isArray(text)) return text.map((element) => fromText(column, element));
  if (text === null) return null;
  switch (column.category) {
    case 'boolean':
      return text === 'true';
    case 'integer':
    case 'float':
      return column.baseType !== 'bigint' && Number.isFinite(Number(text)) ? Number(text) : text;
    case 'timestamp':
    case 'instant':
      return text.replace(/^(\d+-\d\d-\d\d) (?=\d)/, '$1T').replace(/\+00$/, 'Z');
    default:
      return text;
  }
}

/** Of an array that is cut, only the beginning of its JSON is left. */
export function readValue(column: Column, text: string | null, isCut: boolean): DataValue {
  if (isCut || text === null) return text;
  return fromText(column, column.isArray ? (JSON.parse(text) as Texts) : text);
}

/** Untyped, so that PostgreSQL reads it as whatever it is written to or compared with. */
export function parameterOf(value: DataValue): SQL {
  return sql`${sql.param(value === null || Array.isArray(value) ? value : String(value))}`;
}
