import { type SQL, sql } from 'drizzle-orm';
import type { DatabaseError } from 'pg';
import type { DataValue } from '../../../../contract/data';
import type { ErrorKind } from '../../../../contract/errors';
import { type Message, msg } from '../../../../locales/message';
import type { Db } from '../../../platform/database/open';
import { Refusal } from '../../../platform/refusal';
import type { Column } from '../catalogue';
import { parameterOf } from '../reading/values';
import { databaseErrorOf, quoteDatabaseError } from '../sources';

export type Assignment = [Column, DataValue];

function describe(error: DatabaseError, isPointedAt: boolean): [ErrorKind, Message] {
  const { code, constraint = '', table = '' } = error;
  if (code === '23502') return ['invalid', msg('data.violation.notNull')];
  if (code === '23505') {
    return ['duplicate', msg('data.violation.unique', { constraint })];
  }
  if (isPointedAt) {
    return ['inUse', msg('data.violation.referenced', { table })];
  }
  if (code === '23503') {
    return ['invalid', msg('data.violation.foreignKey', { constraint })];
  }
  if (code === '23514' && constraint) {
    return ['invalid', msg('data.violation.check', { constraint })];
  }
  return ['invalid', quoteDatabaseError(error)];
}

/** The columns of a constraint or a unique index, and for a foreign key those that it points at. */
async function columnsOfConstraint(
  db: Db,
  { schema, table, constraint }: DatabaseError,
): Promise<{ own: string[]; pointedAt: string[] }> {
  const { rows } = await db.execute<{ name: string; isOwn: boolean }>(sql`
    with owner as (
      select c.oid from pg_class c join pg_namespace n on n.oid = relnamespace
      where nspname = ${schema} and relname = ${table}),
    used (relation, number, is_own) as (
      select conrelid, unnest(conkey), true from pg_constraint, owner where conrelid = owner.oid and conname = ${constraint}
      union select confrelid, unnest(confkey), false from pg_constraint, owner where conrelid = owner.oid and conname = ${constraint}
      union select indrelid, refobjsubid, true from pg_index join owner on owner.oid = indrelid
        join pg_class i on i.oid = indexrelid and relname = ${constraint} join pg_depend on objid = i.oid and refobjid = indrelid)
    select attname as name, is_own as "isOwn" from used join pg_attribute on attrelid = relation and attnum = number`);
  const names = (isOwn: boolean): string[] => rows.filter((row) => row.isOwn === isOwn).map(({ name }) => name);
  return { own: names(true), pointedAt: names(false) };
}

/** Reads a value as its column would. A plain cast would cut text that is too long instead of failing. */
function trial([column, value]: Assignment): SQL {
  const type = sql.raw(column.type);
  if (column.category === 'json') return sql`select ${parameterOf(value)}::${type}`;
  const text = value === null || Array.isArray(value) ? value : String(value);
  return sql`select value from json_to_record(${JSON.stringify({ value: text })}::json) as tried (value ${type})`;
}

/** PostgreSQL doesn't say which value it couldn't read, so each is tried by itself. */
async function faultsOfValues(db: Db, assignments: Assignment[]): Promise<Record<string, Message>> {
  const faults: [string, Message][] = [];
  for (const assignment of assignments) {
    const error = await underSavepoint(db, trial(assignment)).then(() => undefined, databaseErrorOf);
    if (error) faults.push([assignment[0].name, describe(error, false)[1]]);
  }
  return Object.fromEntries(faults);
}

async function underSavepoint<Row extends Record<string, unknown>>(db: Db, statement: SQL): Promise<Row[]> {
  await db.execute(sql`savepoint attempt`);
  try {
    return (await db.execute(statement)).rows as Row[];
  } catch (error) {
    if (databaseErrorOf(error)?.severity === 'ERROR') await db.execute(sql`rollback to attempt`);
    throw error;
  }
}

async function locate(
  db: Db,
  written: string[],
  error: DatabaseError,
): Promise<{ columns: string[]; isPointedAt: boolean }> {
  if (error.column) return { columns: [error.column], isPointedAt: false };
  if (!error.table || !error.constraint) return { columns: [], isPointedAt: false };
  const { own, pointedAt } = await columnsOfConstraint(db, error);
  // A foreign key has one code for both of its ends. What was written tells which one this is.
  const isWritten = (name: string): boolean => written.includes(name);
  const isPointedAt =
    pointedAt.length > 0 && !own.some(isWritten) && (written.length === 0 || pointedAt.some(isWritten));
  return { columns: isPointedAt ? pointedAt.filter(isWritten) : own, isPointedAt };
}

async function explain(db: Db, assignments: Assignment[], error: DatabaseError): Promise<Refusal> {
  const written = assignments.map(([{ name }]) => name);
  const { columns, isPointedAt } = await locate(db, written, error);
  const [kind, text] = describe(error, isPointedAt);
  const fields =
    columns.length > 0
      ? Object.fromEntries(columns.map((name) => [name, text]))
      : await faultsOfValues(db, assignments);
  const where = Object.keys(fields).join(', ');
  const message = where ? msg('errors.atField', { field: where, fault: text }) : text;
  return new Refusal(kind, message, { fields });
}

/** Runs a write. Bad values and broken constraints are refused at their columns. */
export function attempt<Row extends Record<string, unknown>>(
  db: Db,
  assignments: Assignment[],
  statement: SQL,
): Promise<Row[]> {
  return underSavepoint<Row>(db, statement).catch(async (error) => {
    const cause = databaseErrorOf(error);
    // Class 22 is bad data, 23 a broken constraint; XML and text search have syntax errors of their own.
    throw cause && /^(22|23|42601)/.test(cause.code ?? '') ? await explain(db, assignments, cause) : error;
  });
}
