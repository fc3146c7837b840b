import { type SQL, sql } from 'drizzle-orm';
import type { DataLink } from '../../../../contract/data';
import type { Span } from '../../../../contract/errors';
import { words } from '../../../../contract/language';
import { dataLimits } from '../../../../contract/limits';
import {
  type Catalogue,
  endsOf,
  identifier,
  joinOf,
  type RowAccess,
  relationOf,
  rowAt,
  type Table,
} from '../catalogue';
import { faultAt } from './faults';
import { findBacklink, findProperty } from './names';
import type { Path, Segment } from './syntax';
import { type Term, termOfColumn } from './terms';

/** A step from one to many: into the rows that point here, or into an array. */
export interface Fan {
  from: SQL;
  where: SQL;
}

/** With fans, a list: `term` has a value for each row of them all. */
export interface Resolved {
  term: Term;
  fans: Fan[];
  /** For a path that ends at an array: the array as a whole. */
  array?: SQL;
}

interface Place {
  table: Table;
  row: RowAccess;
  fans: Fan[];
  /** After a link: the tables that lead here, and this row among them. */
  behind?: { chain: Fan; row: RowAccess };
}

const counters = ['count', 'size'];
const aggregates = ['sum', 'avg', 'min', 'max'];

function merge(fans: Fan[]): Fan {
  const from = fans.map((fan) => fan.from);
  const where = fans.map((fan) => fan.where);
  return { from: sql.join(from, sql`, `), where: sql.join(where, sql` and `) };
}

export function rowsOf(fans: Fan[]): SQL {
  const { from, where } = merge(fans);
  return sql`from ${from} where ${where}`;
}

function isKeyword(segment: Segment | undefined, names: string[]): boolean {
  return segment?.isKeyword === true && names.includes(segment.name);
}

function misplaced({ name, isKeyword, at }: Segment): Error {
  const written = isKeyword ? `@${name}` : name;
  return faultAt(at, words(`“${written}” can't follow here.`, `此处不能接“${written}”。`));
}

/** Sums up the innermost list. Those around it remain lists. */
function reduce(fans: Fan[], select: SQL, term: Omit<Term, 'sql'>): Resolved {
  return { fans: fans.slice(0, -1), term: { ...term, sql: sql`(select ${select} ${rowsOf(fans.slice(-1))})` } };
}

function aggregate({ term, fans }: Resolved, keyword: Segment): Resolved {
  const { name } = keyword;
  const isExtreme = name === 'min' || name === 'max';
  if (fans.length === 0) throw misplaced(keyword);
  if (term.family !== 'number' && !(isExtreme && term.family === 'date')) {
    const column = term.column?.name;
    throw faultAt(keyword.at, words(`@${name} can't be taken of “${column}”.`, `不能对“${column}”使用 @${name}。`));
  }
  const value = sql`${sql.raw(name)}(${term.sql})`;
  const select = name === 'sum' ? sql`coalesce(${value}, 0)` : value;
  return reduce(fans, select, isExtreme ? term : { family: 'number', at: term.at });
}

/** What may follow a column: a length, a count or an aggregate. */
function finish(resolved: Resolved, [next, ...rest]: Segment[]): Resolved {
  if (!next) return resolved;
  const { term, fans, array } = resolved;
  const { at } = term;
  if (array && isKeyword(next, counters)) return finish(reduce(fans, sql`count(*)`, { family: 'number', at }), rest);
  if (isKeyword(next, aggregates)) return finish(aggregate(resolved, next), rest);

  const asksLength = isKeyword(next, counters) || (!next.isKeyword && next.name.toLowerCase() === 'length');
  if (!asksLength || !['text', 'binary'].includes(term.family)) throw misplaced(next);
  const length = term.family === 'text' ? sql`length(${term.sql}::text)` : sql`length(${term.sql})`;
  return finish({ fans, term: { family: 'number', sql: length, at } }, rest);
}

/** Turns the paths of one query into SQL. */
export class PathResolver {
  private aliases = 0;

  constructor(
    private readonly catalogue: Catalogue,
    private readonly table: Table,
    private readonly row: RowAccess,
  ) {}

  resolve({ segments, at }: Path): Resolved {
    if (segments.length > dataLimits.pathLength) {
      const limit = dataLimits.pathLength;
      throw faultAt(at, words(`a path has at most ${limit} parts.`, `路径最多 ${limit} 段。`));
    }
    return this.walk({ table: this.table, row: this.row, fans: [] }, segments, at);
  }

  private walk(place: Place, segments: Segment[], at: Span): Resolved {
    const [segment, ...rest] = segments;
    if (!segment) {
      throw faultAt(
        at,
        words('these are rows. Add one of their columns, or .@count.', '这是多行数据，请接上列名或 .@count。'),
      );
    }
    if (isKeyword(segment, ['links'])) return this.walkBack(place, segment, rest, at);

    const { column, link } = findProperty(this.catalogue, place.table, segment);
    if (link && this.continuesInto(link, rest[0])) return this.walk(this.follow(place, link), rest, at);
    const value = place.row(column);
    if (!column.isArray) return finish({ term: termOfColumn(column, value, at), fans: place.fans }, rest);

    const alias = identifier(this.nextAlias());
    const elements = sql`${value}::${sql.raw(column.hasOrder ? column.baseType : 'text')}[]`;
    const fans = [...place.fans, { from: sql`unnest(${elements}) ${alias} (element)`, where: sql`true` }];
    return finish({ term: termOfColumn(column, sql`${alias}.element`, at), fans, array: value }, rest);
  }

  /** `code.length` is the length of the link's own column, unless the linked table has a column of that name. */
  private continuesInto(link: DataLink, next: Segment | undefined): boolean {
    if (!next || next.isKeyword) return isKeyword(next, ['links']);
    const hasLength = endsOf(this.catalogue, link).to.columns.some(({ name }) => name.toLowerCase() === 'length');
    return next.name.toLowerCase() !== 'length' || hasLength;
  }

  /** Behind a null link, every column is null. */
  private follow({ row, fans, behind }: Place, link: DataLink): Place {
    const table = endsOf(this.catalogue, link).to;
    const alias = this.nextAlias();
    const linked = rowAt(alias);
    const join = joinOf(this.catalogue, link, behind?.row ?? row, linked);
    const step = { from: sql`${relationOf(table)} ${identifier(alias)}`, where: join };
    // One subquery joins the whole chain. Nesting one for each link would repeat the chain for every column of a key.
    const chain = behind ? merge([behind.chain, step]) : step;
    return {
      table,
      fans,
      behind: { chain, row: linked },
      row: (column) => sql`(select ${linked(column)} ${rowsOf([chain])})`,
    };
  }

  private walkBack(place: Place, keyword: Segment, segments: Segment[], at: Span): Resolved {
    const { link, length } = findBacklink(this.catalogue, place.table, keyword, segments);
    const table = endsOf(this.catalogue, link).from;
    const alias = this.nextAlias();
    const row = rowAt(alias);
    const fan = {
      from: sql`${relationOf(table)} ${identifier(alias)}`,
      where: joinOf(this.catalogue, link, row, place.row),
    };
    const inner = { table, row, fans: [...place.fans, fan] };

    const [next, ...rest] = segments.slice(length);
    if (isKeyword(next, counters)) return finish(reduce(inner.fans, sql`count(*)`, { family: 'number', at }), rest);
    if (!next || !isKeyword(next, aggregates)) return this.walk(inner, segments.slice(length), at);
    // `@sum.total` takes in every list between the two.
    const { term, fans } = this.walk(inner, rest, at);
    const spanned = fans.slice(place.fans.length);
    if (spanned.length === 0) throw misplaced(next);
    return aggregate({ term, fans: [...place.fans, merge(spanned)] }, next);
  }

  private nextAlias(): string {
    this.aliases += 1;
    return `p${this.aliases}`;
  }
}
