import { type SQL, sql } from 'drizzle-orm';
import { msg } from '../../../../locales/message';
import { faultAt } from './faults';
import { holdsJson, isJson, isJsonFamily, type JsonFamily, narrow } from './json';
import { incomparableTypes, quote, unsupportedOperator } from './mismatches';
import type { OrderOperator, TextOperator } from './syntax';
import { type Term, textOfTerm } from './terms';

type Operator = '==' | OrderOperator | TextOperator;

// Conditions may be null in SQL, which counts as false. `negate` keeps that so, and indexes can still serve.

export function negate(condition: SQL): SQL {
  return sql`((${condition}) is not true)`;
}

function escapedForLike(text: SQL): SQL {
  return sql`replace(replace(replace(${text}, '\\', '\\\\'), '%', '\\%'), '_', '\\_')`;
}

const patterns: Record<TextOperator, (literal: SQL) => SQL> = {
  beginswith: (literal) => sql`(${literal} || '%')`,
  endswith: (literal) => sql`('%' || ${literal})`,
  contains: (literal) => sql`('%' || ${literal} || '%')`,
  like: (literal) => sql`translate(${literal}, '*?', '%_')`,
};

/** Under a column's own collation, such as "C", `lower` may know only ASCII. */
function asText(term: Term, ignoresCase: boolean): SQL {
  return ignoresCase ? sql`lower(${textOfTerm(term)} collate "default")` : textOfTerm(term);
}

function isTextOperator(operator: string): operator is TextOperator {
  return operator in patterns;
}

/** Rounded here, as PostgreSQL refuses a number beyond the type's range. */
function asFloat(digits: string, type: string): SQL {
  const rounded = type === 'real' ? Math.fround(Number(digits)) : Number(digits);
  return sql`${String(rounded)}::double precision`;
}

function isFinerThanPostgres({ constant }: Term): boolean {
  return constant?.type === 'date' && constant.nanoseconds % 1000 !== 0;
}

/** PostgreSQL stops at microseconds, so a finer constant is compared in seconds. */
function asSeconds({ sql: instant, constant }: Term): SQL {
  const rest = constant?.type === 'date' ? constant.nanoseconds % 1000 : 0;
  return sql`(extract(epoch from ${instant})::numeric + ${`${rest}e-9`}::numeric)`;
}

/** An enum, a time or an address has an order of its own, which its text doesn't follow. */
function hasOwnOrder({ column }: Term): boolean {
  return column?.hasOrder === true && ['enum', 'other'].includes(column.category);
}

/** Equal JSON needn't have the same text: its keys may be in any order, and its spaces anywhere. */
function isJsonOrItsText(term: Term): boolean {
  return holdsJson(term) || (term.constant?.type === 'text' && isJson(term.constant.value));
}

/** Turns comparisons of single values into SQL. Its messages quote `text`, the query. */
export class Comparer {
  constructor(private readonly text: string) {}

  compare(left: Term, operator: Operator, right: Term, ignoresCase: boolean): SQL {
    const families = [left.family, right.family];
    if (families.includes('json') && !families.includes('null')) {
      return this.compareJson(left, operator, right, ignoresCase);
    }
    return this.compareAlike(this.facing(left, right), operator, this.facing(right, left), ignoresCase);
  }

  /** A value inside JSON compares as what it is in each row. With a value of another type, only `!=` holds. */
  private compareJson(left: Term, operator: Operator, right: Term, ignoresCase: boolean): SQL {
    const [json, other] = left.family === 'json' ? [left, right] : [right, left];
    const isEquality = operator === '==';
    const as = (family: JsonFamily): SQL => {
      const holds = this.compareAlike(narrow(left, family), operator, narrow(right, family), ignoresCase);
      return sql`(${narrow(json, family).sql} is not null and ${holds})`;
    };
    if (other.family === 'json') {
      const isSame = sql`(${json.sql} is not distinct from ${other.sql})`;
      if (isEquality) return ignoresCase ? sql`(${isSame} or ${as('text')})` : isSame;
      return isTextOperator(operator) ? as('text') : sql`(${as('number')} or ${as('text')})`;
    }
    if (!isJsonFamily(other.family)) throw incomparableTypes(this.text, json, other);
    if (!isEquality) return as(other.family);
    if (!other.constant) return sql`(${as(other.family)} or (${json.sql} is null and ${other.sql} is null))`;
    const isStructure =
      other.constant.type === 'text' && /^\s*[[{]/.test(other.constant.value) && isJsonOrItsText(other);
    return isStructure ? sql`(${as('text')} or ${json.sql} = ${other.sql}::jsonb)` : as(other.family);
  }

  /** Beside a binary value, `0x00ff` and `'\x00ff'` are bytes. */
  private facing(term: Term, other: Term): Term {
    const { constant, at } = term;
    if (other.family !== 'binary' || !constant) return term;
    const written = constant.type === 'text' ? constant.value : this.text.slice(at.start, at.end);
    const hex = constant.type === 'text' ? /^(?:[\\0]x)?((?:[\da-f]{2})*)$/i : /^0x((?:[\da-f]{2})+)$/i;
    const digits = hex.exec(written)?.[1];
    return digits === undefined ? term : { ...term, family: 'binary', sql: sql`decode(${digits}, 'hex')` };
  }

  private compareAlike(left: Term, operator: Operator, right: Term, ignoresCase: boolean): SQL {
    const [subject, other] = left.constant ? [right, left] : [left, right];
    if (subject.family !== other.family && subject.family !== 'null' && other.family !== 'null') {
      throw incomparableTypes(this.text, subject, other);
    }
    const value = subject.family === 'null' ? other : subject;
    const isOrder = operator !== '==' && !isTextOperator(operator);
    if (!['text', 'json', 'null'].includes(value.family) && (ignoresCase || isTextOperator(operator))) {
      throw unsupportedOperator(this.text, value, isTextOperator(operator) ? operator.toUpperCase() : '[c]');
    }
    if (isOrder && value.family === 'boolean') throw unsupportedOperator(this.text, value, operator);

    if (left.family === 'null' || right.family === 'null') {
      // A composite value "is null" when all its fields are.
      const tested = value.column?.category === 'other' ? asText(value, false) : value.sql;
      return operator === '==' ? sql`(${tested} is null)` : sql`false`;
    }
    if (isTextOperator(operator)) {
      return sql`(${asText(left, ignoresCase)} like ${patterns[operator](escapedForLike(asText(right, ignoresCase)))})`;
    }

    const [a, b] = ignoresCase
      ? [asText(left, true), asText(right, true)]
      : [this.towards(left, right, isOrder), this.towards(right, left, isOrder)];
    if (isOrder) return sql`(${a} ${sql.raw(operator)} ${b})`;
    return left.constant || right.constant ? sql`(${a} = ${b})` : sql`(${a} is not distinct from ${b})`;
  }

  /** `term` in the type in which it meets `other`. */
  private towards(term: Term, other: Term, isOrder: boolean): SQL {
    const constant = term.constant ?? other.constant;
    if (constant?.type === 'date' && [term, other].some(isFinerThanPostgres)) return asSeconds(term);
    // 0.1 is another number as a `real` than as a `numeric`.
    if (term.constant?.type === 'number' && other.column?.category === 'float') {
      return asFloat(term.constant.value, other.column.baseType);
    }
    if (term.family !== 'text') return term.sql;
    if (!isOrder && [term, other].some(holdsJson) && [term, other].every(isJsonOrItsText)) {
      return sql`${term.sql}::jsonb`;
    }

    const typed = [term, other].find(hasOwnOrder);
    if (!typed?.column) return asText(term, false);
    if (constant?.type !== 'text') {
      return term.column?.baseType === other.column?.baseType ? term.sql : asText(term, false);
    }
    const { category, labels, baseType } = typed.column;
    if (category === 'enum' && !labels.includes(constant.value)) {
      if (!isOrder) return asText(term, false);
      const [name, choices] = [quote(this.text, typed), labels.join(', ')];
      throw faultAt(constant.at, msg('query.notInEnum', { name, choices }));
    }
    return term.constant ? sql`${constant.value}::${sql.raw(baseType)}` : term.sql;
  }
}
