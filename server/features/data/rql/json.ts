import { type SQL, sql } from 'drizzle-orm';
import { escapeLiteral } from 'pg';
import type { Term } from './terms';

/** What a value inside JSON can be compared as. */
export type JsonFamily = 'number' | 'text' | 'boolean';

export function holdsJson({ family, column }: Term): boolean {
  return family === 'json' || column?.category === 'json';
}

/** Whether text spells JSON. */
export function isJson(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}

/** JSON's null is the same as a missing value. */
export function termOfJson(value: SQL, { at }: Term): Term {
  return { family: 'json', sql: sql`nullif(${value}, 'null')`, at };
}

/** As a literal: DISTINCT ON needs the very same expression twice, which two parameters are not. */
export function valueAtKey(json: SQL, key: string): SQL {
  return sql`(${json} -> ${sql.raw(escapeLiteral(key))}::text)`;
}

/** Unlike `->`, a strict path doesn't take a single value for an array of one. */
export function valueAtIndex(json: SQL, index: number): SQL {
  return sql`jsonb_path_query_first(${json}, ${sql.raw(`'strict $[${index}]'`)}, '{}', true)`;
}

export function elementsOf(json: SQL): SQL {
  return sql`jsonb_path_query(${json}, 'strict $[*]', '{}', true)`;
}

/** An array's elements, or an object's keys. */
export function sizeOf(json: SQL): SQL {
  return sql`(case jsonb_typeof(${json}) when 'array' then jsonb_array_length(${json})
    when 'object' then (select count(*) from jsonb_object_keys(${json})) else 0 end)`;
}

const conversions: Record<JsonFamily, (json: SQL) => SQL> = {
  number: (json) => sql`(case jsonb_typeof(${json}) when 'number' then ${json}::numeric end)`,
  boolean: (json) => sql`(case jsonb_typeof(${json}) when 'boolean' then ${json}::boolean end)`,
  text: (json) => sql`(case jsonb_typeof(${json}) when 'string' then ${json} #>> '{}' end collate "C")`,
};

export function isJsonFamily(family: string): family is JsonFamily {
  return family in conversions;
}

/** A value inside JSON as one of a family, and null if it is of another. Any other term stays as it is. */
export function narrow(term: Term, family: JsonFamily): Term {
  return term.family === 'json' ? { family, sql: conversions[family](term.sql), at: term.at } : term;
}
