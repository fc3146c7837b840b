import { type SQL, sql } from 'drizzle-orm';
import type { Span } from '../../../../contract/errors';
import { words } from '../../../../contract/language';
import { dataLimits } from '../../../../contract/limits';
import { Comparer, negate } from './compare';
import { faultAt } from './faults';
import { type PathResolver, type Resolved, rowsOf } from './paths';
import type { Comparison, Predicate, Quantifier, Side } from './syntax';
import { type Term, termOfConstant } from './terms';

type Test = (term: Term) => SQL;

/** Says whether a side passes a test: its one value does, or as many of its values as its quantifier asks. */
type Quantified = (test: Test) => SQL;

function joined(parts: SQL[], word: 'and' | 'or'): SQL {
  return parts.length > 0 ? sql`(${sql.join(parts, sql.raw(` ${word} `))})` : sql.raw(String(word === 'and'));
}

/** `ALL` and `NONE` are ways to say that there is no such value, so both hold on an empty list. */
function quantify(quantifier: Quantifier | null, some: Quantified): Quantified {
  if (quantifier === 'none') return (test) => negate(some(test));
  return quantifier === 'all' ? (test) => negate(some((term) => negate(test(term)))) : some;
}

function weightOf({ operand }: Side): number {
  if (operand.type === 'list') return operand.items.length;
  return operand.type === 'path' ? operand.segments.length : 1;
}

function withWholeArray({ term, fans, array }: Resolved): Resolved {
  return array ? { term: { ...term, sql: array }, fans: fans.slice(0, -1) } : { term, fans };
}

/** `offset 0` keeps PostgreSQL from copying the subquery into each comparison. */
function lookedUpOnce(term: Term): Quantified {
  return (test) =>
    sql`exists (select from (select ${term.sql} offset 0) once (value) where ${test({ ...term, sql: sql`once.value` })})`;
}

export class PredicateCompiler {
  private readonly comparer: Comparer;
  private comparisons = 0;

  constructor(
    text: string,
    private readonly paths: PathResolver,
  ) {
    this.comparer = new Comparer(text);
  }

  compile(predicate: Predicate): SQL {
    switch (predicate.type) {
      case 'fixed':
        return sql.raw(String(predicate.value));
      case 'not':
        return negate(this.compile(predicate.part));
      case 'comparison':
        return this.compileComparison(predicate);
      case 'between': {
        const subject = this.quantified(predicate.subject);
        const low = this.quantified({ quantifier: null, operand: predicate.low });
        const high = this.quantified({ quantifier: null, operand: predicate.high });
        return subject((term) => {
          const isAbove = low((bound) => this.comparer.compare(term, '>=', bound, false));
          return joined([isAbove, high((bound) => this.comparer.compare(term, '<=', bound, false))], 'and');
        });
      }
      default:
        return joined(
          predicate.parts.map((part) => this.compile(part)),
          predicate.type,
        );
    }
  }

  private compileComparison({ left, operator, right, ignoresCase, at }: Comparison): SQL {
    const operands = [left.operand, right.operand];
    const takesArrayWhole = operator !== 'in' && operands.some(({ type }) => type === 'null');
    const facesList = operands.some(({ type }) => type === 'list');
    this.spend(weightOf(left) * weightOf(right), at);
    const lefts = this.quantified(left, { takesArrayWhole, facesList });
    const rights = this.quantified(right, { takesArrayWhole, mustBeList: operator === 'in' });
    const basic = operator === 'in' || operator === '!=' ? '==' : operator;
    return lefts((a) =>
      rights((b) => {
        const condition = this.comparer.compare(a, basic, b, ignoresCase);
        return operator === '!=' ? negate(condition) : condition;
      }),
    );
  }

  /** A list against a list makes SQL that grows with the square of the query's length. */
  private spend(comparisons: number, at: Span): void {
    const limit = dataLimits.queryComparisons;
    this.comparisons += comparisons;
    if (this.comparisons <= limit) return;
    throw faultAt(at, words(`a query makes at most ${limit} comparisons.`, `一条查询最多进行 ${limit} 次比较。`));
  }

  private quantified(
    { quantifier, operand }: Side,
    { takesArrayWhole = false, mustBeList = false, facesList = false } = {},
  ): Quantified {
    if (operand.type === 'list') {
      const terms = operand.items.map(termOfConstant);
      return quantify(quantifier, (test) => joined(terms.map(test), 'or'));
    }

    const found = operand.type === 'path' ? this.paths.resolve(operand) : { term: termOfConstant(operand), fans: [] };
    // `tags == nil` asks about the array, and `ANY tags == nil` about its elements.
    const { term, fans } = takesArrayWhole && !quantifier ? withWholeArray(found) : found;
    if (fans.length > 0) return quantify(quantifier, (test) => sql`exists (select ${rowsOf(fans)} and ${test(term)})`);
    if (quantifier || mustBeList) {
      const word = (quantifier ?? 'in').toUpperCase();
      throw faultAt(
        operand.at,
        words(`${word} needs a list: an array, @links or {…}.`, `${word} 之后须是列表：数组、@links 或 {…}。`),
      );
    }
    const isLookedUp = operand.type === 'path' && operand.segments.length > 1;
    return facesList && isLookedUp ? lookedUpOnce(term) : (test) => test(term);
  }
}
