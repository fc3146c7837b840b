import fc from 'fast-check';
import {
  type Aggregate,
  type Hop,
  type Operand,
  opensList,
  type Path,
  type Predicate,
  type Query,
  type Step,
} from './evaluator';
import { columns, isArray, type Kind, links, samples, type TableName, tableNames } from './world';

/** A part of a query, as the evaluator takes it and as a person might write it. */
export type Written<Part> = Part & { text: string };

const kinds: Kind[] = ['text', 'text', 'text', 'number', 'number', 'number', 'time', 'enum', 'boolean', 'uuid'];
const equalities = ['==', '=', '!=', '<>'];
const orders = ['<', '<=', '>', '>='];
const textOperators = ['BEGINSWITH', 'ENDSWITH', 'CONTAINS', 'LIKE'];

function isList({ hops, aggregate }: Path) {
  return hops.filter(opensList).length > (aggregate ? 1 : 0);
}

function texts(parts: { text: string }[], separator = ', ') {
  return parts.map(({ text }) => text).join(separator);
}

/** Makes up a query. Every choice is fast-check's, so that a failure shrinks. */
class Author {
  readonly table: TableName;

  constructor(private readonly draw: fc.GeneratorValue) {
    this.table = this.pick(tableNames);
  }

  query(): Written<Query> {
    const predicate = this.predicate(this.upTo(2));
    const steps = this.several(0, 4, () => this.step());
    const isImplied = predicate.type === 'always' && predicate.holds && this.oneIn(2);
    return { table: this.table, predicate, steps, text: texts(isImplied ? steps : [predicate, ...steps], ' ') };
  }

  private upTo(max: number) {
    return this.draw(fc.nat, max);
  }

  private oneIn(count: number) {
    return this.upTo(count - 1) === count - 1;
  }

  private pick<Item>(items: readonly Item[]) {
    return items[this.upTo(items.length - 1)];
  }

  private several<Item>(min: number, max: number, make: () => Item) {
    return Array.from({ length: min + this.upTo(max - min) }, make);
  }

  private keyword(word: string) {
    return this.pick([word, word.toLowerCase()]);
  }

  private route(): Written<Hop>[] {
    let table = this.table;
    return Array.from({ length: this.pick([0, 0, 0, 1, 1, 2, 3]) }, () => {
      const isBack = this.oneIn(3);
      const link = this.pick(links.filter(({ from, to }) => (isBack ? to : from) === table));
      const name = this.pick([link.name, link.column]);
      table = isBack ? link.from : link.to;
      return isBack
        ? { type: 'backlink', link, text: `@links.${link.from}.${name}` }
        : { type: 'link', link, text: name };
    });
  }

  private path(kind: Kind): Written<Path> {
    const hops = this.route();
    const ending = (aggregate?: Aggregate) => ({
      hops,
      aggregate,
      text: texts(hops, '.') + (aggregate ? `.${aggregate}` : ''),
    });
    const counter = () => this.pick(['@count', '@size'] as const);
    if (kind === 'number' && hops.at(-1)?.type === 'backlink' && this.oneIn(3)) return ending(counter());

    const isLength = kind === 'number' && this.oneIn(5);
    const column = this.pick(columns.filter((one) => one.kind === (isLength ? 'text' : kind)));
    const { name } = column;
    hops.push({ type: isArray(column) ? 'elements' : 'column', name, text: name.includes(' ') ? `\`${name}\`` : name });
    if (kind === 'number' && isArray(column) && this.oneIn(4)) return ending(counter());
    if (isLength) hops.push({ type: 'length', text: 'length' });
    if (!['number', 'time'].includes(kind) || !hops.some(opensList) || this.oneIn(2)) return ending();

    // PostgreSQL rounds an average, which shows in values of 16 digits and more.
    const sums: Aggregate[] = ['big', 'price'].includes(name) ? ['@sum'] : ['@sum', '@avg'];
    const aggregate = this.pick<Aggregate>(['@min', '@max', ...(kind === 'time' ? [] : sums)]);
    const innermost = hops.findLastIndex(opensList);
    if (hops[innermost].type === 'elements' || this.oneIn(2)) return ending(aggregate);
    return { hops, aggregate, text: texts(hops.toSpliced(innermost + 1, 0, { type: 'length', text: aggregate }), '.') };
  }

  private singlePath(): Written<Path> {
    const path = this.path(this.pick(kinds));
    return isList(path) ? this.singlePath() : path;
  }

  private side(kind: Kind): Written<Path> {
    const path = this.path(kind);
    const quantifier = isList(path) ? this.pick([undefined, 'ANY', 'ALL', 'NONE'] as const) : undefined;
    return quantifier ? { ...path, quantifier, text: `${this.keyword(quantifier)} ${path.text}` } : path;
  }

  private constant(kind: Kind) {
    if (this.oneIn(8)) return { constant: null, text: this.pick(['nil', 'NULL', 'null']) };
    const { value, spellings } = this.pick(samples[kind]);
    return { constant: value, text: this.pick(spellings) };
  }

  private comparison(): Written<Predicate> {
    const kind = this.pick(kinds);
    const side = this.side(kind);
    const operator = this.pick([
      ...equalities,
      'IN',
      ...(kind === 'boolean' ? [] : [...orders, 'BETWEEN']),
      ...(kind === 'text' ? [...textOperators, ...textOperators] : []),
    ]);
    const anyCase = kind === 'text' && ![...orders, 'BETWEEN'].includes(operator) && this.oneIn(2);
    const sign = this.keyword(operator) + (anyCase ? '[c]' : '');

    if (operator === 'IN' || operator === 'BETWEEN') {
      const items =
        operator === 'IN' ? this.several(0, 4, () => this.constant(kind)) : [this.constant(kind), this.constant(kind)];
      const [values, text] = [items.map(({ constant }) => constant), `${side.text} ${sign} {${texts(items)}}`];
      return { type: operator === 'IN' ? 'in' : 'between', left: side, values, anyCase, text };
    }

    const other: Written<Operand> = this.oneIn(3) ? this.side(kind) : this.constant(kind);
    const last = side.hops.at(-1) as Hop;
    const meansArray = 'constant' in other && other.constant === null && !side.quantifier && !side.aggregate;
    if (meansArray && last.type === 'elements') side.hops = side.hops.with(-1, { type: 'column', name: last.name });
    const [left, right] = this.oneIn(4) ? [other, side] : [side, other];
    return { type: 'compare', left, operator, right, anyCase, text: `${left.text} ${sign} ${right.text}` };
  }

  private predicate(depth: number): Written<Predicate> {
    if (this.oneIn(10)) {
      const holds = !this.oneIn(4);
      return { type: 'always', holds, text: this.keyword(holds ? 'TRUEPREDICATE' : 'FALSEPREDICATE') };
    }
    if (depth === 0) return this.comparison();

    const type = this.pick(['or', 'and', 'not'] as const);
    const part = () => {
      const inner = this.predicate(this.upTo(depth - 1));
      const bindsLess = (inner.type === 'or' && type !== 'or') || (inner.type === 'and' && type === 'not');
      return bindsLess || this.oneIn(5) ? { ...inner, text: `(${inner.text})` } : inner;
    };
    if (type === 'not') {
      const negated = part();
      return { type, part: negated, text: this.pick(['NOT ', 'not ', '!']) + negated.text };
    }
    const parts = this.several(2, 3, part);
    return {
      type,
      parts,
      text: texts(parts, this.pick(type === 'or' ? [' OR ', ' or ', '||'] : [' AND ', ' and ', '&&'])),
    };
  }

  private step(): Written<Step> {
    const type = this.pick(['sort', 'sort', 'limit', 'distinct'] as const);
    const call = (content: string | number) => `${this.keyword(type.toUpperCase())}(${content})`;
    if (type === 'limit') {
      const count = this.upTo(12);
      return { type, count, text: call(count) };
    }
    const paths = this.several(1, 3, () => this.singlePath());
    if (type === 'distinct') return { type, paths, text: call(texts(paths)) };
    const keys = paths.map((path) => {
      const isDescending = this.oneIn(2);
      return { path, isDescending, text: `${path.text} ${this.keyword(isDescending ? 'DESC' : 'ASC')}` };
    });
    return { type, keys, text: call(texts(keys)) };
  }
}

/** Valid queries over the whole language, on the tables of world.ts. */
export const queries = fc.noBias(fc.gen()).map((draw) => new Author(draw).query());
