import { type SQL, sql } from 'drizzle-orm';
import type { SortOrder } from '../../../../contract/lists';
import { msg } from '../../../../locales/message';
import { type Catalogue, orderable, type RowAccess, type Table } from '../catalogue';
import { faultAt } from './faults';
import { parseQuery } from './parse';
import { PathResolver } from './paths';
import { PredicateCompiler } from './predicates';
import type { Path, Step } from './syntax';

export interface SortKey {
  sql: SQL;
  order: SortOrder;
  isNullable: boolean;
}

export type CompiledStep =
  { type: 'sort'; keys: SortKey[] } | { type: 'distinct'; values: SQL[] } | { type: 'limit'; count: string };

export interface CompiledQuery {
  where: SQL;
  steps: CompiledStep[];
}

function singleValue(paths: PathResolver, path: Path): Omit<SortKey, 'order'> {
  const { term, fanOuts } = paths.resolve(path);
  if (fanOuts.length > 0) {
    throw faultAt(path.at, msg('query.unexpectedList'));
  }
  const { column } = term;
  return {
    sql: column ? orderable({ ...column, isArray: false }, term.sql) : term.sql,
    isNullable: path.segments.length > 1 || !column || column.isNullable,
  };
}

function compileStep(paths: PathResolver, step: Step): CompiledStep {
  if (step.type === 'limit') return step;
  if (step.type === 'distinct') {
    return { type: 'distinct', values: step.paths.map((path) => singleValue(paths, path).sql) };
  }
  return { type: 'sort', keys: step.keys.map(({ path, order }) => ({ ...singleValue(paths, path), order })) };
}

/** Names reach the SQL only as the catalogue spells them, JSON keys as escaped literals, and constants as parameters. */
export function compileQuery(text: string, catalogue: Catalogue, table: Table, row: RowAccess): CompiledQuery {
  const { predicate, steps } = parseQuery(text);
  const paths = new PathResolver(catalogue, { table, row });
  return {
    where: predicate ? new PredicateCompiler(text, paths).compile(predicate) : sql`true`,
    steps: steps.map((step) => compileStep(paths, step)),
  };
}
