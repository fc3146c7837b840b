import { type SQL, sql } from 'drizzle-orm';
import { type Localized, words } from '../../../../contract/language';
import { faultAt } from './faults';
import type { OrderOperator, TextOperator } from './syntax';
import type { Family, Term } from './terms';

// Conditions may be null in SQL, which counts as false. `negate` keeps that so, and indexes can still serve.

const familyNames: Record<Family, Localized> = {
  null: words('null', '空值'),
  boolean: words('true or false', '布尔值'),
  number: words('a number', '数字'),
  text: words('text', '文本'),
  uuid: words('a uuid(…)', 'uuid(…)'),
  date: words('a date', '日期'),
  binary: words('binary', '二进制'),
};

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
  return ignoresCase ? sql`lower(${term.sql}::text collate "default")` : sql`${term.sql}::text`;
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

/** Turns comparisons of single values into SQL. Its messages quote `text`, the query. */
export class Comparer {
  constructor(private readonly text: string) {}

  compare(left: Term, operator: '==' | OrderOperator | TextOperator, right: Term, ignoresCase: boolean): SQL {
    const [subject, other] = left.constant ? [right, left] : [left, right];
    if (subject.family !== other.family && subject.family !== 'null' && other.family !== 'null') {
      throw this.unlike(subject, other);
    }
    const value = subject.family === 'null' ? other : subject;
    const isOrder = operator !== '==' && !isTextOperator(operator);
    if (!['text', 'null'].includes(value.family) && (ignoresCase || isTextOperator(operator))) {
      throw this.unfit(value, isTextOperator(operator) ? operator.toUpperCase() : '[c]');
    }
    if (isOrder && value.family === 'boolean') throw this.unfit(value, operator);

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

    const typed = [term, other].find(hasOwnOrder);
    if (!typed?.column) return asText(term, false);
    if (constant?.type !== 'text') {
      return term.column?.baseType === other.column?.baseType ? term.sql : asText(term, false);
    }
    const { category, labels, baseType } = typed.column;
    if (category === 'enum' && !labels.includes(constant.value)) {
      if (!isOrder) return asText(term, false);
      const [name, choices] = [this.quote(typed), labels.join(', ')];
      throw faultAt(constant.at, words(`${name} is one of: ${choices}.`, `${name}的可选值为：${choices}。`));
    }
    return term.constant ? sql`${constant.value}::${sql.raw(baseType)}` : term.sql;
  }

  private quote({ at }: Term): string {
    return `“${this.text.slice(at.start, at.end)}”`;
  }

  private unlike(subject: Term, other: Term): Error {
    const [a, b] = [familyNames[subject.family], familyNames[other.family]];
    return faultAt(
      other.at,
      words(
        `${this.quote(subject)} is ${a['en-US']}, and can't be compared with ${this.quote(other)}, which is ${b['en-US']}.`,
        `${this.quote(subject)}是${a['zh-CN']}，不能与${b['zh-CN']}${this.quote(other)}比较。`,
      ),
    );
  }

  private unfit(term: Term, operator: string): Error {
    const family = familyNames[term.family];
    return faultAt(
      term.at,
      words(
        `${this.quote(term)} is ${family['en-US']}, which ${operator} doesn't apply to.`,
        `${this.quote(term)}是${family['zh-CN']}，不能使用 ${operator}。`,
      ),
    );
  }
}
