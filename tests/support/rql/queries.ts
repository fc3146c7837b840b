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
  type Subquery,
} from './evaluator';
import {
  columns,
  isArray,
  jsonHops,
  type Kind,
  links,
  one,
  samples,
  type TableName,
  tableNames,
  type Value,
} from './world';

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
  private table: TableName;
  /** Of the SUBQUERY that is being written. */
  private variable = '';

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

  private spell(hops: Written<Hop>[]) {
    const start = this.variable && !this.oneIn(4) ? `${this.variable}.` : '';
    return start + texts(hops, '.');
  }

  private route(endsInList = false): Written<Hop>[] {
    let table = this.table;
    const length = this.pick([0, 0, 0, 1, 1, 2, 3]) + Number(endsInList);
    return Array.from({ length }, (_, index) => {
      const isBack = (endsInList && index === length - 1) || this.oneIn(3);
      const link = this.pick(links.filter(({ from, to }) => (isBack ? to : from) === table));
      const name = this.pick([link.name, link.column]);
      table = isBack ? link.from : link.to;
      return isBack
        ? { type: 'backlink', link, text: `@links.${link.from}.${name}` }
        : { type: 'link', link, text: name };
    });
  }

  private subquery(): Written<Subquery> {
    const { table, variable } = this;
    const list = this.route(true);
    const start = this.spell(list);
    this.table = (list.at(-1) as Extract<Hop, { link: unknown }>).link.from;
    this.variable = `${variable || '$'}x`;
    const where = this.predicate(this.upTo(1));
    const text = `${this.keyword('SUBQUERY')}(${start}, ${this.variable}, ${where.text}).${this.pick(['@count', '@size'])}`;
    Object.assign(this, { table, variable });
    return { list, where, text };
  }

  /** For a number, it ends in a size or an aggregate. */
  private jsonPath(kind: Kind): Written<Path> {
    const name = this.pick(['spec', 'raw']);
    const route: Written<Hop>[] = [...this.route(), { type: 'column', name, text: name }];
    const inside = this.several(1, this.pick([1, 2, 3]), () => this.pick(jsonHops));
    if (this.oneIn(8)) inside.push({ type: 'length', text: '.length' });
    const [hops, text] = [[...route, ...inside], this.spell(route) + texts(inside, '')];
    if (kind === 'json') return { hops, text };
    if (!hops.some(opensList) || this.oneIn(3)) return { hops: [...hops, { type: 'size' }], text: `${text}.@count` };
    const aggregate = this.pick<Aggregate>(['@sum', '@min', '@max']);
    return { hops, aggregate, text: `${text}.${aggregate}` };
  }

  private path(kind: Kind): Written<Path> {
    if (kind === 'json' || (kind === 'number' && this.oneIn(8))) return this.jsonPath(kind);
    const hops = this.route();
    const ending = (aggregate?: Aggregate) => ({
      hops,
      aggregate,
      text: this.spell(hops) + (aggregate ? `.${aggregate}` : ''),
    });
    const counter = () => this.pick(['@count', '@size'] as const);
    if (kind === 'number' && hops.at(-1)?.type === 'backlink' && this.oneIn(3)) return ending(counter());

    const isLength = kind === 'number' && this.oneIn(5);
    const column = this.pick(columns.filter((column) => column.kind === (isLength ? 'text' : kind)));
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
    return { hops, aggregate, text: this.spell(hops.toSpliced(innermost + 1, 0, { type: 'length', text: aggregate })) };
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
    return { constant: value as Value, text: this.pick(spellings) };
  }

  private counting(): Written<Predicate> {
    const left = this.subquery();
    const right = this.oneIn(4) ? this.side('number') : { constant: this.pick([0n, one]), text: '' };
    if ('constant' in right) right.text = `${right.constant / one}`;
    const operator = this.pick([...equalities, ...orders]);
    return { type: 'compare', left, operator, right, anyCase: false, text: `${left.text} ${operator} ${right.text}` };
  }

  private comparison(): Written<Predicate> {
    if (this.variable.length < 3 && this.oneIn(6)) return this.counting();
    const kind = this.pick<Kind>([...kinds, 'json', 'json', 'json']);
    const side = this.side(kind);
    const isText = kind === 'text' || kind === 'json';
    const operator = this.pick([
      ...equalities,
      'IN',
      ...(kind === 'boolean' ? [] : [...orders, 'BETWEEN']),
      ...(isText ? [...textOperators, ...textOperators] : []),
    ]);
    const anyCase = isText && ![...orders, 'BETWEEN'].includes(operator) && this.oneIn(2);
    const sign = this.keyword(operator) + (anyCase ? '[c]' : '');
    // JSON meets values of whatever type the operator takes.
    const takesText = anyCase || textOperators.includes(operator);
    const isOrder = [...orders, 'BETWEEN'].includes(operator);
    const otherKind = (): Kind => {
      if (kind !== 'json' || !(takesText || isOrder)) return kind;
      return takesText ? 'text' : this.pick(['number', 'text'] as const);
    };
    const constant = () => this.constant(otherKind());

    if (operator === 'IN' || operator === 'BETWEEN') {
      const items = operator === 'IN' ? this.several(0, 4, constant) : [constant(), constant()];
      const [values, text] = [items.map((item) => item.constant), `${side.text} ${sign} {${texts(items)}}`];
      return { type: operator === 'IN' ? 'in' : 'between', left: side, values, anyCase, text };
    }

    const other: Written<Operand> = this.oneIn(3) ? this.side(this.pick([kind, otherKind()])) : constant();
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
