import { createHash } from 'node:crypto';
import { and, sql } from 'drizzle-orm';
import { PgDialect } from 'drizzle-orm/pg-core';
import type { DataPage, DataPageRequest } from '../../../../contract/data';
import { dataLimits } from '../../../../contract/limits';
import type { Db } from '../../../platform/database/open';
import { mismatchedCursor } from '../refusals';
import { countQuickly } from './count';
import { comesAfter, comesUpTo, orderBy, type Position } from './order';
import { fetchRows } from './rows';
import type { Selection } from './selection';
import { fromToken, toToken } from './tokens';

/** A cursor carries this, as its position means nothing in another order. */
function signatureOf({ table, order }: Selection): string {
  const text = `${table.id} ${new PgDialect().sqlToQuery(orderBy(order)).sql}`;
  return createHash('sha256').update(text).digest('base64url').slice(0, 8);
}

export async function readPage(
  db: Db,
  selection: Selection,
  { cursor, until, limit }: DataPageRequest,
): Promise<DataPage> {
  const { table, rows, order } = selection;
  const signature = signatureOf(selection);
  function positionIn(token: string): Position {
    const [signed, ...position] = fromToken(token, order.length + 1) ?? [];
    if (signed !== signature) throw mismatchedCursor();
    return position;
  }

  const range = and(
    sql`true`,
    cursor ? comesAfter(order, positionIn(cursor)) : undefined,
    until ? comesUpTo(order, positionIn(until)) : undefined,
  );
  // The page is picked first, so that only its rows are turned into text.
  const picked = sql`(select * from ${rows} where ${range} ${orderBy(order)} limit ${limit + 1}) r`;
  const found = await fetchRows(db, table, {
    tail: sql`from ${picked} ${orderBy(order)}`,
    limits: dataLimits.inPage,
    position: order.map((key) => key.sql),
  });

  const page = found.slice(0, limit);
  const last = found.length > limit ? page.at(-1) : undefined;
  const isEverything = !cursor && !until && !last;
  return {
    items: page.map(({ values }) => values),
    rows: page,
    ...(isEverything ? { total: page.length, isTotalExact: true } : await countQuickly(db, selection, found.length)),
    nextCursor: last ? toToken([signature, ...last.position]) : null,
  };
}
