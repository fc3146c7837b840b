import { type SQL, sql } from 'drizzle-orm';
import type { DataCategory } from '../../../../contract/data';
import type { Span } from '../../../../contract/errors';
import { type Column, textOf } from '../catalogue';
import type { FanOut } from './fan-outs';
import { faultAt, syntaxFaults } from './faults';
import { findUnstorable } from './parse';
import type { Constant } from './syntax';

/** Values can be compared within a family, and with null. `json` is a value inside JSON, of any type. */
export type Family = 'null' | 'boolean' | 'number' | 'text' | 'uuid' | 'date' | 'binary' | 'json';

/** One value in a comparison. */
export interface Term {
  family: Family;
  sql: SQL;
  at: Span;
  /** For a path whose value is a column's. */
  column?: Column;
  constant?: Constant;
}

/** With fan-outs it is a list, in which `term` has a value for each of their joined rows. */
export interface Resolved {
  term: Term;
  fanOuts: FanOut[];
  /** For a path that ends at an array: the array as a whole. */
  array?: SQL;
}

const families: Record<DataCategory, Family> = {
  boolean: 'boolean',
  integer: 'number',
  decimal: 'number',
  float: 'number',
  text: 'text',
  enum: 'text',
  json: 'text',
  other: 'text',
  uuid: 'uuid',
  date: 'date',
  timestamp: 'date',
  instant: 'date',
  binary: 'binary',
};

export function termOfColumn(column: Column, value: SQL, at: Span): Term {
  return { family: families[column.category], sql: value, column, at };
}

export function textOfTerm({ sql: value, column }: Term): SQL {
  return column ? textOf(column, value) : sql`${value}::text`;
}

/** A whole number stays one where it can, so that an index on an integer column serves. */
function numberType(digits: string): SQL {
  return /^[+-]?\d{1,18}$/.test(digits) ? sql`bigint` : sql`numeric`;
}

function sqlOf(constant: Constant): SQL {
  switch (constant.type) {
    case 'null':
      return sql`null`;
    case 'number':
      return sql`${constant.value}::${numberType(constant.value)}`;
    case 'date': {
      const microseconds = String(Math.floor(constant.nanoseconds / 1000)).padStart(6, '0');
      return sql`${`${constant.value}.${microseconds}Z`}::timestamptz`;
    }
    default:
      return sql`${constant.value}::${sql.raw(constant.type)}`;
  }
}

export function termOfConstant(constant: Constant): Term {
  const { type: family, at } = constant;
  if (constant.type === 'text' && findUnstorable(constant.value) >= 0) throw faultAt(at, syntaxFaults.badCharacter);
  return { family, sql: sqlOf(constant), constant, at };
}
