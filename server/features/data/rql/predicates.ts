import { type SQL, sql } from 'drizzle-orm';
import type { Span } from '../../../../contract/errors';
import { dataLimits } from '../../../../contract/limits';
import { msg } from '../../../../locales/message';
import { Comparer, negate } from './compare';
import { countOver, rowsOf } from './fan-outs';
import { faultAt } from './faults';
import type { PathResolver } from './paths';
import type { Comparison, Predicate, Quantifier, Side, Single } from './syntax';
import { type Resolved, type Term, termOfConstant } from './terms';

type Test = (term: Term) => SQL;

/** Says whether a side passes a test: its one value does, or as many of its values as its quantifier asks. */
type Quantified = (test: Test) => SQL;

function joined(parts: SQL[], word: 'and' | 'or'): SQL {
  return parts.length > 0 ? sql`(${sql.join(parts, sql.raw(` ${word} `))})` : sql.raw(String(word === 'and'));
}

/** `ALL` and `NONE` are ways to say that there is no such value, so both hold on an empty list. */
function quantify(quantifier: Quantifier | null, some: Quantified, not = negate): Quantified {
  if (quantifier === 'none') return (test) => not(some(test));
  return quantifier === 'all' ? (test) => not(some((term) => negate(test(term)))) : some;
}

/** `exists` is never null, and PostgreSQL plans a plain `not` before it as one join. */
function notExists(exists: SQL): SQL {
  return sql`(not ${exists})`;
}

function weightOf(operand: Side['operand']): number {
  if (operand.type === 'list') return operand.items.length;
  if (operand.type === 'subquery') return weightOf(operand.list) + costOf(operand.predicate);
  return operand.type === 'path' ? operand.segments.length : 1;
}

/** How many comparisons its SQL makes. */
function costOf(predicate: Predicate): number {
  switch (predicate.type) {
    case 'fixed':
      return 0;
    case 'not':
      return costOf(predicate.part);
    case 'comparison':
      return weightOf(predicate.left.operand) * weightOf(predicate.right.operand);
    case 'between':
      return weightOf(predicate.subject.operand) * (weightOf(predicate.low) + weightOf(predicate.high));
    default:
      return predicate.parts.reduce((sum, part) => sum + costOf(part), 0);
  }
}

function withWholeArray({ term, fanOuts, array }: Resolved): Resolved {
  return array ? { term: { ...term, sql: array }, fanOuts: fanOuts.slice(0, -1) } : { term, fanOuts };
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
    private readonly text: string,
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
        this.spend(costOf(predicate), predicate.at);
        return this.compileComparison(predicate);
      case 'between': {
        this.spend(costOf(predicate), predicate.at);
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

  private compileComparison({ left, operator, right, ignoresCase }: Comparison): SQL {
    const operands = [left.operand, right.operand];
    const takesArrayWhole = operator !== 'in' && operands.some(({ type }) => type === 'null');
    const facesList = operands.some(({ type }) => type === 'list');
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
    throw faultAt(at, msg('query.tooManyComparisons', { limit }));
  }

  private resolve(operand: Single): Resolved {
    if (operand.type === 'path') return this.paths.resolve(operand);
    if (operand.type !== 'subquery') return { term: termOfConstant(operand), fanOuts: [] };
    const { fanOut, paths } = this.paths.enter(operand);
    const where = sql`${fanOut.where} and ${new PredicateCompiler(this.text, paths).compile(operand.predicate)}`;
    return { term: { family: 'number', sql: countOver({ ...fanOut, where }), at: operand.at }, fanOuts: [] };
  }

  private quantified(
    { quantifier, operand }: Side,
    { takesArrayWhole = false, mustBeList = false, facesList = false } = {},
  ): Quantified {
    if (operand.type === 'list') {
      const terms = operand.items.map(termOfConstant);
      return quantify(quantifier, (test) => joined(terms.map(test), 'or'));
    }

    const found = this.resolve(operand);
    // `tags == nil` asks about the array, and `ANY tags == nil` about its elements.
    const { term, fanOuts } = takesArrayWhole && !quantifier ? withWholeArray(found) : found;
    if (fanOuts.length > 0) {
      return quantify(quantifier, (test) => sql`exists (select ${rowsOf(fanOuts)} and ${test(term)})`, notExists);
    }
    if (quantifier || mustBeList) {
      const word = (quantifier ?? 'in').toUpperCase();
      throw faultAt(operand.at, msg('query.listNeeded', { word }));
    }
    const isLookedUp = weightOf(operand) > 1;
    return facesList && isLookedUp ? lookedUpOnce(term) : (test) => test(term);
  }
}
