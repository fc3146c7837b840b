import { isDeepStrictEqual } from 'node:util';
import { type SQL, sql } from 'drizzle-orm';
import type { AuditAction } from '../../../../contract/audit';
import type { DataRow, DataValues } from '../../../../contract/data';
import { msg } from '../../../../locales/message';
import type { Context } from '../../../platform/access/actor';
import { recordChange } from '../../../platform/changes';
import { withoutQuery } from '../../../platform/database/errors';
import type { Db } from '../../../platform/database/open';
import { Refusal, refusalAt, staleWrite } from '../../../platform/refusal';
import { identifier, relationOf, type Table } from '../catalogue';
import type { Position } from '../reading/order';
import { hasKey, readRow, textsOf } from '../reading/rows';
import { identityOf, requireColumn, versionOf } from '../reading/selection';
import { toToken } from '../reading/tokens';
import { parameterOf } from '../reading/values';
import type { Source, Transact } from '../sources';
import { type Assignment, attempt } from './violations';

/** `db` is Backdesk's own transaction, for the audit log. */
export interface WriteContext extends Context {
  source: Source;
  transact: Transact;
  table: Table;
}

type RowVersion = Pick<DataRow, 'key' | 'version'>;

function assignmentsOf(table: Table, values: DataValues): Assignment[] {
  return Object.entries(values).map(([name, value]) => {
    const column = requireColumn(table, name);
    if (!column.isGenerated) return [column, value];
    throw refusalAt(name, 'invalid', msg('data.generatedColumn', { name }));
  });
}

async function readAtVersion(db: Db, table: Table, { key, version }: RowVersion): Promise<DataRow> {
  const row = await readRow(db, table, key);
  if (row.version !== version) throw staleWrite(row);
  return row;
}

/** Gives the key of the row that was written. `base` is the row that it replaces. */
async function write(
  db: Db,
  table: Table,
  assignments: Assignment[],
  statement: SQL,
  base?: RowVersion,
): Promise<string> {
  const returning = sql`${statement} returning ${textsOf(identityOf(table))} as key`;
  const [written] = await attempt<{ key: Position }>(db, assignments, returning);
  if (written) return toToken(written.key);
  if (base) await readAtVersion(db, table, base);
  throw new Refusal('forbidden', msg('data.turnedDown'));
}

/** The version check is part of the write, so that it sees a concurrent change whose lock it waited for. */
function isUnchanged(table: Table, { key, version }: RowVersion): SQL {
  return sql`${hasKey(table, key)} and ${versionOf(table)} = ${version}`;
}

/** Written before the source commits, so that a change which can't be audited isn't made. */
function audit(
  { source, table, ...context }: WriteContext,
  action: AuditAction,
  { values }: DataRow,
  change: { before?: DataValues; after?: DataValues },
): Promise<void> {
  const name = `${source.name} / ${table.id} / ${table.key.map((column) => values[column]).join(', ')}`;
  return recordChange(context, {
    ...change,
    action,
    recordType: 'sourceRows',
    record: { id: name, name },
    audience: { permissions: ['data.read'] },
  }).catch((error) => {
    // Unwrapped, this error would be mistaken for one from the source.
    throw new Error("The audit log can't be written", { cause: withoutQuery(error) });
  });
}

export function createRow(context: WriteContext, values: DataValues): Promise<DataRow> {
  const { transact, table } = context;
  const assignments = assignmentsOf(table, values);
  const names = assignments.map(([{ name }]) => identifier(name));
  const parameters = assignments.map(([, value]) => parameterOf(value));
  const content =
    assignments.length > 0
      ? sql`(${sql.join(names, sql`, `)}) values (${sql.join(parameters, sql`, `)})`
      : sql`default values`;
  const insert = sql`insert into ${identifier(table.schema)}.${identifier(table.name)} as r ${content}`;

  return transact(async (db) => {
    const row = await readRow(db, table, await write(db, table, assignments, insert));
    await audit(context, 'create', row, { after: row.values });
    return row;
  });
}

export function updateRow(context: WriteContext, base: RowVersion, values: DataValues): Promise<DataRow> {
  const { transact, table } = context;
  const assignments = assignmentsOf(table, values);
  const sets = assignments.map(([{ name }, value]) => sql`${identifier(name)} = ${parameterOf(value)}`);
  const update = sql`update ${relationOf(table)} r set ${sql.join(sets, sql`, `)} where ${isUnchanged(table, base)}`;

  return transact(async (db) => {
    const before = await readAtVersion(db, table, base);
    if (assignments.length === 0) return before;
    const after = await readRow(db, table, await write(db, table, assignments, update, base));
    // Triggers and generated columns may have changed more than was written.
    const changed = (row: DataRow): DataValues =>
      Object.fromEntries(
        Object.entries(row.values).filter(
          ([name]) => Object.hasOwn(values, name) || !isDeepStrictEqual(before.values[name], after.values[name]),
        ),
      );
    await audit(context, 'update', after, { before: changed(before), after: changed(after) });
    return after;
  });
}

export function deleteRow(context: WriteContext, base: RowVersion): Promise<void> {
  const { transact, table } = context;
  return transact(async (db) => {
    const before = await readAtVersion(db, table, base);
    await write(db, table, [], sql`delete from ${relationOf(table)} r where ${isUnchanged(table, base)}`, base);
    await audit(context, 'delete', before, { before: before.values });
  });
}
