import { type SQL, sql } from 'drizzle-orm';
import type { DataRow } from '../../../../contract/data';
import { dataLimits } from '../../../../contract/limits';
import type { Db } from '../../../platform/database/open';
import type { Table } from '../catalogue';
import { rowGone, valueTooLarge } from '../refusals';
import type { Position } from './order';
import { identityOf, requireColumn, row, rowsWhere, version } from './selection';
import { fromToken, toToken } from './tokens';
import { parameterOf, readValue, selectValue, type ValueLimits, wholeValue } from './values';

type FetchedRow = { key: Position; position: Position; version: string; texts: Position; lengths: (number | null)[] };

export function textsOf(values: SQL[]): SQL {
  const texts = values.map((value) => sql`${value}::text`);
  return sql`array[${sql.join(texts, sql`, `)}]::text[]`;
}

/** `tail` is the rest of the query, from its `from` on. Arrays keep a wide table under the limit on columns. */
export async function fetchRows(
  db: Db,
  table: Table,
  { tail, limits, position = [] }: { tail: SQL; limits: ValueLimits; position?: SQL[] },
): Promise<(DataRow & { position: Position })[]> {
  const selected = table.columns.map((column) => selectValue(column, row(column), limits));
  const lengths = selected.map(([, length]) => length);
  const { rows } = await db.execute<FetchedRow>(sql`
    select ${textsOf(identityOf(table))} as key, ${textsOf(position)} as position, ${version} as version,
      ${textsOf(selected.map(([start]) => start))} as texts, array[${sql.join(lengths, sql`, `)}]::integer[] as lengths
    ${tail}`);

  return rows.map(({ key, texts, lengths, ...rest }) => {
    const cells = table.columns.map((column, index) => ({
      column,
      text: texts[index] ?? null,
      length: lengths[index],
    }));
    return {
      ...rest,
      key: toToken(key),
      values: Object.fromEntries(
        cells.map(({ column, text, length }) => [column.name, readValue(column, text, Boolean(length))]),
      ),
      cut: Object.fromEntries(cells.flatMap(({ column, length }) => (length ? [[column.name, length]] : []))),
    };
  });
}

export function valuesOfKey(table: Table, key: string): Position {
  const texts = fromToken(key, identityOf(table).length);
  if (!texts) throw rowGone();
  return texts;
}

/** On a table with a primary key, this also fits the table itself, under the alias `r`. */
export function hasKey(table: Table, key: string): SQL {
  const texts = valuesOfKey(table, key);
  const parts = identityOf(table).map((value, index) => sql`${value} = ${parameterOf(texts[index] ?? null)}`);
  return sql.join(parts, sql` and `);
}

function fromRow(table: Table, key: string): SQL {
  return sql`from ${rowsWhere(table, sql`true`)} where ${hasKey(table, key)}`;
}

export async function readRow(db: Db, table: Table, key: string): Promise<DataRow> {
  const [found] = await fetchRows(db, table, { tail: fromRow(table, key), limits: dataLimits.inRow });
  if (!found) throw rowGone();
  return found;
}

/** With `isOnlyCheck` it refuses alike, but leaves the value in the database. */
export async function readWholeValue(
  db: Db,
  table: Table,
  { key, column: name }: { key: string; column: string },
  isOnlyCheck: boolean,
): Promise<Buffer> {
  const column = requireColumn(table, name, 'column');
  const value = wholeValue(column, row(column));
  const isTooLarge = sql`octet_length(${value}) > ${dataLimits.downloadBytes}`;
  const wanted = isOnlyCheck ? sql`null` : sql`case when not ${isTooLarge} then ${value} end`;
  const { rows } = await db.execute<{ isTooLarge: boolean; value: Buffer | string | null }>(
    sql`select ${isTooLarge} as "isTooLarge", ${wanted} as value ${fromRow(table, key)}`,
  );
  const [found] = rows;
  if (!found) throw rowGone();
  if (found.isTooLarge) throw valueTooLarge();
  return Buffer.isBuffer(found.value) ? found.value : Buffer.from(found.value ?? '');
}
