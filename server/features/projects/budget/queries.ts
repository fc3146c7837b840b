import { eq } from 'drizzle-orm';
import type { Db } from '../../../platform/database/open';
import { type BudgetLineRow, budgetLines } from '../tables';

export function listLines(db: Db, projectId: number): Promise<BudgetLineRow[]> {
  return db
    .select()
    .from(budgetLines)
    .where(eq(budgetLines.projectId, projectId))
    .orderBy(budgetLines.position, budgetLines.id);
}

export async function findLine(db: Db, id: number): Promise<BudgetLineRow | undefined> {
  const [line] = await db.select().from(budgetLines).where(eq(budgetLines.id, id));
  return line;
}
