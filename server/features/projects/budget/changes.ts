import { isDeepStrictEqual } from 'node:util';
import { eq, sql } from 'drizzle-orm';
import type { AuditAction, Snapshot } from '../../../../contract/audit';
import type { BudgetLineFields } from '../../../../contract/budgets';
import type { Context } from '../../../platform/access/actor';
import { type Change, recordChanges, withFields } from '../../../platform/changes';
import { refuseViolations } from '../../../platform/database/errors';
import { isAnyOf, only } from '../../../platform/database/sql';
import { announce } from '../../../platform/events/notices';
import { Hook } from '../../../platform/hooks';
import { readersOf } from '../audience';
import type { ProjectRecord } from '../queries';
import { belowSpending, lineInUse } from '../refusals';
import { type BudgetLineRow, budgetLines, projects } from '../tables';
import type { LockColumns } from './locks';

/** These lines are about to be deleted. */
export const linesGoing = new Hook<number[], Context>();

/** Who changes the budget of which project. The project is locked, and the change is authorized. */
export interface BudgetContext extends Context {
  project: ProjectRecord;
}

export interface LineUpdate {
  line: BudgetLineRow;
  fields: Partial<BudgetLineFields> & LockColumns;
}

function snapshotOf({ title, category, amount, dueOn, tags, locked }: BudgetLineRow): Snapshot {
  return { title, category, amount, dueOn, tags, locked };
}

function changeOf({ project }: BudgetContext, action: AuditAction, line: BudgetLineRow): Omit<Change, 'audience'> {
  return { action, recordType: 'budgetLines', record: { id: line.id, name: `${project.name} / ${line.title}` } };
}

async function record(context: BudgetContext, changes: Omit<Change, 'audience'>[]): Promise<void> {
  if (changes.length === 0) return;
  const { db, project } = context;
  const within = { project: project.name, projectId: project.id };
  await recordChanges(
    context,
    changes.map((change) => withFields(change, within)),
    readersOf(project),
  );
  // The project's form sends the whole budget, so a change to any line must make that form stale.
  await db
    .update(projects)
    .set({ version: project.version + 1 })
    .where(eq(projects.id, project.id));
  await announce(db, 'projects', readersOf(project));
}

export async function insertLines(
  context: BudgetContext,
  lines: (BudgetLineFields & LockColumns & { position: number })[],
): Promise<BudgetLineRow[]> {
  if (lines.length === 0) return [];
  const rows = lines.map((line) => ({ ...line, projectId: context.project.id }));
  const inserted = await context.db.insert(budgetLines).values(rows).returning();
  await record(
    context,
    inserted.map((line) => ({ ...changeOf(context, 'create', line), after: snapshotOf(line) })),
  );
  return inserted;
}

export function differs(line: BudgetLineRow, fields: Partial<BudgetLineFields>): boolean {
  return Object.entries(fields).some(([field, value]) => !isDeepStrictEqual(value, line[field as keyof BudgetLineRow]));
}

export async function updateLines(context: BudgetContext, updates: LineUpdate[]): Promise<BudgetLineRow[]> {
  const updated: BudgetLineRow[] = [];
  const changes: Omit<Change, 'audience'>[] = [];
  // In the order in which payments lock them.
  for (const { line, fields } of updates.toSorted((a, b) => a.line.id - b.line.id)) {
    const update = context.db.update(budgetLines).set({ ...fields, version: line.version + 1 });
    const after = only(
      await update
        .where(eq(budgetLines.id, line.id))
        .returning()
        .catch(refuseViolations({ budget_lines_not_overspent: () => belowSpending(line) })),
    );
    updated.push(after);
    changes.push({ ...changeOf(context, 'update', after), before: snapshotOf(line), after: snapshotOf(after) });
  }
  await record(context, changes);
  return updated;
}

export async function deleteLines(context: BudgetContext, lines: BudgetLineRow[]): Promise<void> {
  if (lines.length === 0) return;
  const ids = lines.map(({ id }) => id);
  await linesGoing.emit(context, ids);
  await context.db
    .delete(budgetLines)
    .where(isAnyOf(budgetLines.id, ids))
    .catch(refuseViolations({ payments_budget_line_exists: lineInUse }));
  await record(
    context,
    lines.map((line) => ({ ...changeOf(context, 'delete', line), before: snapshotOf(line) })),
  );
}

/** Gives each of `lines` its place in `wanted`. One has moved only if its place among the others has changed. */
export async function reorderLines(
  context: BudgetContext,
  lines: BudgetLineRow[],
  wanted: (number | null)[],
): Promise<void> {
  await context.db.execute(sql`
    update budget_lines set position = wanted.position
    from unnest(${sql.param(wanted)}::integer[]) with ordinality wanted (id, position)
    where budget_lines.id = wanted.id`);

  const order = wanted.filter((id) => id !== null);
  const moves = lines.flatMap((line, index) => {
    const [before, after] = [{ position: index + 1 }, { position: order.indexOf(line.id) + 1 }];
    return before.position === after.position ? [] : { ...changeOf(context, 'update', line), before, after };
  });
  await record(context, moves);
}
