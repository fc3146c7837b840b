import { type SQL, sql } from 'drizzle-orm';
import type { DataPage } from '../../../../contract/data';
import type { Db } from '../../../platform/database/open';
import { only } from '../../../platform/database/sql';
import { relationOf } from '../catalogue';
import type { Selection } from './selection';

type Explained = { 'QUERY PLAN': [{ Plan: { 'Plan Rows': number; 'Total Cost': number } }] };

// Either takes some tens of milliseconds.
const smallTableRows = 100_000;
const smallCost = 5000;

async function estimate(db: Db, rows: SQL): Promise<{ rows: number; cost: number }> {
  const explained = await db.execute<Explained>(sql`explain (format json) select from ${rows}`);
  const [{ Plan: plan }] = only(explained.rows)['QUERY PLAN'];
  return { rows: Math.min(plan['Plan Rows'], Number.MAX_SAFE_INTEGER), cost: plan['Total Cost'] };
}

export async function countExactly(db: Db, { rows }: Selection): Promise<number> {
  return Number(only((await db.execute<{ count: string }>(sql`select count(*) from ${rows}`)).rows).count);
}

/** Counts where that is quick. Elsewhere the planner's estimate has to do, so that the page needn't wait. */
export async function countQuickly(
  db: Db,
  selection: Selection,
  atLeast: number,
): Promise<Pick<DataPage, 'total' | 'isTotalExact'>> {
  const isSmall = (await estimate(db, relationOf(selection.table))).rows <= smallTableRows;
  const matches = isSmall ? undefined : await estimate(db, selection.rows);
  if (matches && matches.cost > smallCost) return { total: Math.max(matches.rows, atLeast), isTotalExact: false };
  return { total: await countExactly(db, selection), isTotalExact: true };
}
