import { type SQL, sql } from 'drizzle-orm';
import { Comparer, negate } from './compare';
import { both, faultAt } from './faults';
import { type PathResolver, rowsOf } from './paths';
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

export class PredicateCompiler {
  private readonly comparer: Comparer;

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

  private compileComparison({ left, operator, right, ignoresCase }: Comparison): SQL {
    const asksForNull = operator !== 'in' && [left, right].some(({ operand }) => operand.type === 'null');
    const lefts = this.quantified(left, { takesArrayWhole: asksForNull });
    const rights = this.quantified(right, { takesArrayWhole: asksForNull, mustBeList: operator === 'in' });
    const basic = operator === 'in' || operator === '!=' ? '==' : operator;
    return lefts((a) =>
      rights((b) => {
        const condition = this.comparer.compare(a, basic, b, ignoresCase);
        return operator === '!=' ? negate(condition) : condition;
      }),
    );
  }

  private quantified({ quantifier, operand }: Side, { takesArrayWhole = false, mustBeList = false } = {}): Quantified {
    if (operand.type === 'list') {
      const terms = operand.items.map(termOfConstant);
      return quantify(quantifier, (test) => joined(terms.map(test), 'or'));
    }

    let { term, fans, array } =
      operand.type === 'path'
        ? this.paths.resolve(operand)
        : { term: termOfConstant(operand), fans: [], array: undefined };
    // `tags == nil` asks about the array, and `ANY tags == nil` about its elements.
    if (array && takesArrayWhole && !quantifier) [term, fans] = [{ ...term, sql: array }, fans.slice(0, -1)];
    if (fans.length > 0) return quantify(quantifier, (test) => sql`exists (select ${rowsOf(fans)} and ${test(term)})`);
    if (!quantifier && !mustBeList) return (test) => test(term);

    const word = (quantifier ?? 'in').toUpperCase();
    throw faultAt(
      operand.at,
      both(`${word} needs a list: an array, @links or {…}.`, `${word} 之后须是列表：数组、@links 或 {…}。`),
    );
  }
}
