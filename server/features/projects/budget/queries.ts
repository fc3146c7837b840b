import { eq, getTableColumns, sql } from 'drizzle-orm';
import type { Db } from '../../../platform/database/open';
import { type BudgetLineRow, budgetLines } from '../tables';

export interface LineRecord extends BudgetLineRow {
  /** A payment request names it. Drafts and closed ones count, though they weigh nothing on its sums. A leaver's draft doesn't. */
  isInUse: boolean;
}

const lineColumns = {
  ...getTableColumns(budgetLines),
  // In plain SQL, because payments rest on projects and can't be imported here.
  isInUse: sql<boolean>`exists (
    select from payments where payments.budget_line_id = budget_lines.id
      and (status <> 'draft' or (select active from people where people.id = requester_id)))`,
};

export function listLines(db: Db, projectId: number): Promise<LineRecord[]> {
  return db
    .select(lineColumns)
    .from(budgetLines)
    .where(eq(budgetLines.projectId, projectId))
    .orderBy(budgetLines.position, budgetLines.id);
}

export async function findLine(db: Db, id: number): Promise<LineRecord | undefined> {
  const [line] = await db.select(lineColumns).from(budgetLines).where(eq(budgetLines.id, id));
  return line;
}
