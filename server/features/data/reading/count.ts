import { type SQL, sql } from 'drizzle-orm';
import type { DataPage } from '../../../../contract/data';
import type { Db } from '../../../platform/database/open';
import { only } from '../../../platform/database/sql';
import { relationOf } from '../catalogue';
import { isTimeout } from '../sources';
import type { Selection } from './selection';

type Explained = { 'QUERY PLAN': [{ Plan: { 'Plan Rows': number; 'Total Cost': number } }] };

// Below either limit, an exact count takes some tens of milliseconds.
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

/** Even a small table takes long to count where each row follows a link that has no index. */
async function countOrGiveUp(db: Db, selection: Selection): Promise<number | undefined> {
  await db.execute(sql`savepoint counting; set local statement_timeout = '1s'`);
  try {
    return await countExactly(db, selection);
  } catch (error) {
    if (!isTimeout(error)) throw error;
    await db.execute(sql`rollback to counting`);
    return undefined;
  }
}

/** Counts where that is quick. Elsewhere the planner's estimate has to do, so that the page needn't wait. */
export async function countQuickly(
  db: Db,
  selection: Selection,
  atLeast: number,
): Promise<Pick<DataPage, 'total' | 'isTotalExact'>> {
  const isSmall = (await estimate(db, relationOf(selection.table))).rows <= smallTableRows;
  const planned = isSmall ? undefined : await estimate(db, selection.rows);
  const total = planned && planned.cost > smallCost ? undefined : await countOrGiveUp(db, selection);
  if (total !== undefined) return { total, isTotalExact: true };
  const { rows } = planned ?? (await estimate(db, selection.rows));
  return { total: Math.max(rows, atLeast), isTotalExact: false };
}
