import { sql } from 'drizzle-orm';
import type { DataLink } from '../../../../contract/data';
import type { Span } from '../../../../contract/errors';
import { dataLimits } from '../../../../contract/limits';
import { msg } from '../../../../locales/message';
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
import { aggregate, aggregates, count, counters, finish, isKeyword } from './endings';
import { backlinkFanOut, createAliases, elementFanOut, type FanOut, merge, rowsOf } from './fan-outs';
import { faultAt, misplaced } from './faults';
import { findBacklink, findProperty } from './names';
import type { Path, Segment, Subquery } from './syntax';
import { type Resolved, termOfColumn } from './terms';

/** The row that a query, or a SUBQUERY in it, asks about. */
interface Scope {
  table: Table;
  row: RowAccess;
  variable?: string;
}

interface Place {
  table: Table;
  row: RowAccess;
  fanOuts: FanOut[];
  /** After a link: the tables that lead here, and this row among them. */
  behind?: { chain: FanOut; row: RowAccess };
}

/** Turns paths into SQL. */
export class PathResolver {
  constructor(
    private readonly catalogue: Catalogue,
    private readonly scope: Scope,
    private readonly aliases = createAliases(),
  ) {}

  resolve(path: Path): Resolved {
    return this.walk(this.startOf(path), path.segments, path.at);
  }

  /** The rows that a SUBQUERY goes through, and a resolver for the paths in its condition. */
  enter({ list, variable }: Subquery): { fanOut: FanOut; paths: PathResolver } {
    const [{ table, row, fanOuts, behind }, rest] = this.walkRows(this.startOf(list), list.segments);
    if (rest.length > 0 || fanOuts.length === 0 || behind) {
      throw faultAt(list.at, msg('query.subqueryNeedsRows'));
    }
    return { fanOut: merge(fanOuts), paths: new PathResolver(this.catalogue, { table, row, variable }, this.aliases) };
  }

  private startOf({ variable, segments, at }: Path): Place {
    const { table, row, variable: own } = this.scope;
    const limit = dataLimits.pathLength;
    if (segments.length > limit) throw faultAt(at, msg('query.pathTooLong', { limit }));
    if (!variable || variable === own) return { table, row, fanOuts: [] };
    throw faultAt(
      { start: at.start, end: at.start + variable.length },
      own ? msg('query.unknownVariable', { own }) : msg('query.variableOutside', { variable }),
    );
  }

  /** Follows links both ways for as long as the segments name them, and gives the segments that are left. */
  private walkRows(place: Place, segments: Segment[]): [Place, Segment[]] {
    const [segment, ...rest] = segments;
    if (segment && isKeyword(segment, ['links'])) return this.walkRows(...this.followBack(place, segment, rest));
    const link = segment?.kind === 'name' && findProperty(this.catalogue, place.table, segment).link;
    return link && this.continuesInto(link, rest[0])
      ? this.walkRows(this.follow(place, link), rest)
      : [place, segments];
  }

  private walk(start: Place, segments: Segment[], at: Span): Resolved {
    const [place, [segment, ...rest]] = this.walkRows(start, segments);
    const { fanOuts } = place;
    if (!segment) {
      throw faultAt(at, msg('query.unexpectedRows'));
    }
    const isAtList = fanOuts.length > start.fanOuts.length && !place.behind;
    if (isAtList && isKeyword(segment, counters)) return finish(count(fanOuts, at), rest, this.aliases);
    if (isAtList && isKeyword(segment, aggregates)) {
      // `@sum.total` takes in every list between the two.
      const inner = this.walk(place, rest, at);
      const spanned = inner.fanOuts.slice(fanOuts.length - 1);
      if (spanned.length === 0) throw misplaced(segment);
      return aggregate({ term: inner.term, fanOuts: [...fanOuts.slice(0, -1), merge(spanned)] }, segment);
    }

    const { column } = findProperty(this.catalogue, place.table, segment);
    const value = place.row(column);
    if (!column.isArray) return finish({ term: termOfColumn(column, value, at), fanOuts }, rest, this.aliases);
    const elements = sql`unnest(${value}::${sql.raw(column.hasOrder ? column.baseType : 'text')}[])`;
    const { fanOut, element } = elementFanOut(elements, this.aliases);
    return finish(
      { term: termOfColumn(column, element, at), fanOuts: [...fanOuts, fanOut], array: value },
      rest,
      this.aliases,
    );
  }

  /** `code.length` is the length of the link's own column, unless the linked table has a column of that name. */
  private continuesInto(link: DataLink, next: Segment | undefined): boolean {
    if (next?.kind !== 'name') return isKeyword(next, ['links']);
    const hasLength = endsOf(this.catalogue, link).to.columns.some(({ name }) => name.toLowerCase() === 'length');
    return next.name.toLowerCase() !== 'length' || hasLength;
  }

  /** Behind a null link, every column is null. */
  private follow({ row, fanOuts, behind }: Place, link: DataLink): Place {
    const table = endsOf(this.catalogue, link).to;
    const alias = this.aliases();
    const linked = rowAt(alias);
    const tie = joinOf(this.catalogue, link, behind?.row ?? row, linked);
    const step = { from: sql`${relationOf(table)} ${identifier(alias)}`, tie, where: sql`true` };
    // One subquery joins the whole chain. Nesting one for each link would repeat the chain for every column of a key.
    const chain = behind ? merge([behind.chain, step]) : step;
    return {
      table,
      fanOuts,
      behind: { chain, row: linked },
      row: (column) => sql`(select ${linked(column)} ${rowsOf([chain])})`,
    };
  }

  private followBack(place: Place, keyword: Segment, segments: Segment[]): [Place, Segment[]] {
    const { link, length } = findBacklink(this.catalogue, place.table, keyword, segments);
    const { fanOut, row } = backlinkFanOut(this.catalogue, link, place.row, this.aliases);
    return [
      { table: endsOf(this.catalogue, link).from, row, fanOuts: [...place.fanOuts, fanOut] },
      segments.slice(length),
    ];
  }
}
