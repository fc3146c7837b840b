import { type SQL, sql } from 'drizzle-orm';
import type { SortKey } from '../rql';
import { parameterOf } from './values';

/** A row's value for each sort key, as text. */
export type Position = (string | null)[];

/** Null sorts first. A column that can't be null gets no NULLS clause, which would stop PostgreSQL using its index. */
export function orderBy(keys: SortKey[]): SQL {
  const terms = keys.map(({ sql: value, order, isNullable }) => {
    const nulls = order === 'asc' ? ' nulls first' : ' nulls last';
    return sql`${value} ${sql.raw(order + (isNullable ? nulls : ''))}`;
  });
  return sql`order by ${sql.join(terms, sql`, `)}`;
}

function beyond({ sql: value, order, isNullable }: SortKey, text: string | null): SQL {
  if (text === null) return order === 'asc' ? sql`${value} is not null` : sql`false`;
  if (order === 'asc') return sql`${value} > ${parameterOf(text)}`;
  return isNullable ? sql`(${value} < ${parameterOf(text)} or ${value} is null)` : sql`${value} < ${parameterOf(text)}`;
}

function level({ sql: value }: SortKey, text: string | null): SQL {
  return text === null ? sql`${value} is null` : sql`${value} = ${parameterOf(text)}`;
}

/** The leading keys that one comparison of rows can cover. An index can start a page there, however deep it is. */
function bound(keys: SortKey[], position: Position, side: 'from' | 'until'): SQL {
  const order = keys[0]?.order;
  const end = keys.findIndex((key) => key.isNullable || key.order !== order);
  const leading = end < 0 ? keys : keys.slice(0, end);
  if (leading.length === 0) return sql`true`;
  const values = leading.map((key) => key.sql);
  const texts = position.slice(0, leading.length).map(parameterOf);
  const operator = (order === 'asc') === (side === 'from') ? '>=' : '<=';
  return sql`(${sql.join(values, sql`, `)}) ${sql.raw(operator)} (${sql.join(texts, sql`, `)})`;
}

function isPast(keys: SortKey[], position: Position): SQL {
  return keys.reduceRight((later, key, index) => {
    const text = position[index] ?? null;
    return sql`(${beyond(key, text)} or (${level(key, text)} and ${later}))`;
  }, sql`false`);
}

export function comesAfter(keys: SortKey[], position: Position): SQL {
  return sql`${bound(keys, position, 'from')} and ${isPast(keys, position)}`;
}

export function comesUpTo(keys: SortKey[], position: Position): SQL {
  return sql`${bound(keys, position, 'until')} and ${isPast(keys, position)} is not true`;
}
