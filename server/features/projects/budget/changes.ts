import { eq, sql } from 'drizzle-orm';
import type { AuditAction, Snapshot } from '../../../../contract/audit';
import type { BudgetLineFields } from '../../../../contract/budgets';
import type { ChangeContext } from '../../../platform/access/actor';
import { type Change, recordChanges } from '../../../platform/changes';
import { isAnyOf, only } from '../../../platform/database/sql';
import { announce } from '../../../platform/events/notices';
import { readersOf } from '../audience';
import type { ProjectRecord } from '../queries';
import { type BudgetLineRow, budgetLines, projects } from '../tables';

/** Who changes the budget of which project. The project is locked, and the change is authorized. */
export interface BudgetContext extends ChangeContext {
  project: ProjectRecord;
}

function snapshotOf({ title, category, amount, dueOn, tags, locked }: BudgetLineRow): Snapshot {
  return { title, category, amount, dueOn, tags, locked };
}

function changeOf({ project }: BudgetContext, action: AuditAction, line: BudgetLineRow): Omit<Change, 'audience'> {
  return { action, recordType: 'budgetLines', record: { id: line.id, name: `${project.name} / ${line.title}` } };
}

/** The project's form sends the whole budget, so a change to any line must make that form stale. */
async function touchProject({ db, project }: BudgetContext): Promise<void> {
  await db
    .update(projects)
    .set({ version: project.version + 1 })
    .where(eq(projects.id, project.id));
  await announce(db, 'projects', readersOf(project));
}

async function record(context: BudgetContext, changes: Omit<Change, 'audience'>[]): Promise<void> {
  await recordChanges(context, changes, readersOf(context.project));
  await touchProject(context);
}

export async function insertLines(
  context: BudgetContext,
  lines: (BudgetLineFields & { position: number })[],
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

export async function updateLine(
  context: BudgetContext,
  before: BudgetLineRow,
  fields: Partial<BudgetLineFields>,
): Promise<BudgetLineRow> {
  const update = context.db.update(budgetLines).set({ ...fields, version: before.version + 1 });
  const after = only(await update.where(eq(budgetLines.id, before.id)).returning());
  await record(context, [
    { ...changeOf(context, 'update', after), before: snapshotOf(before), after: snapshotOf(after) },
  ]);
  return after;
}

export async function deleteLines(context: BudgetContext, lines: BudgetLineRow[]): Promise<void> {
  if (lines.length === 0) return;
  await context.db.delete(budgetLines).where(
    isAnyOf(
      budgetLines.id,
      lines.map(({ id }) => id),
    ),
  );
  await record(
    context,
    lines.map((line) => ({ ...changeOf(context, 'delete', line), before: snapshotOf(line) })),
  );
}

/** Gives each id the position at which it stands in the list. */
export async function reorderLines(context: BudgetContext, ids: (number | null)[]): Promise<void> {
  await context.db.execute(sql`
    update budget_lines set position = wanted.position
    from unnest(${sql.param(ids)}::integer[]) with ordinality wanted (id, position)
    where budget_lines.id = wanted.id`);
  await touchProject(context);
}
