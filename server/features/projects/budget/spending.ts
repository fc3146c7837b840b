import { eq, sql } from 'drizzle-orm';
import { msg } from '../../../../locales/message';
import type { Context } from '../../../platform/access/actor';
import type { Db } from '../../../platform/database/open';
import { isAnyOf, only } from '../../../platform/database/sql';
import { announce } from '../../../platform/events/notices';
import { formatAmount, toCents } from '../../../platform/money';
import { refusalAt } from '../../../platform/refusal';
import { readersOf } from '../audience';
import { maySeeBudget } from '../policy';
import { findProject, findReadableProject } from '../queries';
import { type BudgetLineRow, budgetLines } from '../tables';
import { findLine } from './queries';

/** How an amount is charged to its budget line. */
export type Charge = 'none' | 'committed' | 'paid';

/** The actor may spend from any budget line that they can see, unless its project is archived. */
export async function requireSpendableLine(context: Context, id: number, field: string): Promise<BudgetLineRow> {
  const line = await findLine(context.db, id);
  const project = line && (await findReadableProject(context, line.projectId));
  if (line && project && !project.archived && maySeeBudget(context.actor, project)) return line;
  throw refusalAt(field, 'invalid', msg('projects.lineNotSpendable'));
}

/** In the order of their ids, so that two transactions can't wait for each other. */
export function lockLines(db: Db, ids: number[]): Promise<BudgetLineRow[]> {
  return db.select().from(budgetLines).where(isAnyOf(budgetLines.id, ids)).orderBy(budgetLines.id).for('no key update');
}

/** Keeps the line's sums in step with a request, in its transaction. The line's lock makes requests take turns. */
export async function moveCharge(
  db: Db,
  { lineId, amount, from, to }: { lineId: number; amount: string; from: Charge; to: Charge },
): Promise<void> {
  if (from === to) return;
  const line = only(await lockLines(db, [lineId]));
  if (from === 'none' && toCents(amount) > toCents(line.remaining)) {
    throw refusalAt(
      'amount',
      'overBudget',
      msg('projects.overBudget', { remaining: formatAmount(line.remaining), title: line.title }),
    );
  }

  const shift = (charge: Charge): number => Number(to === charge) - Number(from === charge);
  await db
    .update(budgetLines)
    .set({
      committed: sql`${budgetLines.committed} + ${amount}::numeric * ${shift('committed')}`,
      paid: sql`${budgetLines.paid} + ${amount}::numeric * ${shift('paid')}`,
    })
    .where(eq(budgetLines.id, lineId));
  await announce(db, 'projects', readersOf(await findProject(db, line.projectId)));
}
