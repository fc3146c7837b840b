import type { BudgetLineFields, WholeBudget } from '../../../../contract/budgets';
import type { Context } from '../../../platform/access/actor';
import { fieldForbidden } from '../../../platform/refusal';
import { mayEditBudget } from '../policy';
import type { ProjectRecord } from '../queries';
import { unknownLine } from '../refusals';
import { deleteLines, differs, insertLines, type LineUpdate, reorderLines, updateLines } from './changes';
import { type LockColumns, LockedBudget } from './locks';

/** Makes the budget equal to `wanted`, touching only the lines that differ. A locked line may be sent unchanged. */
export async function replaceBudget(
  { db, actor }: Context,
  project: ProjectRecord,
  wanted: WholeBudget,
): Promise<void> {
  if (!mayEditBudget(actor, project)) throw fieldForbidden('lines');
  const context = { db, actor, project };
  const budget = await LockedBudget.load(context, project);
  const { lines } = budget;
  const unclaimed = new Map(lines.map((line) => [line.id, line]));
  const updates: LineUpdate[] = [];
  const added: (BudgetLineFields & LockColumns & { position: number })[] = [];

  for (const [index, { id, ...fields }] of wanted.entries()) {
    const line = id === undefined ? undefined : unclaimed.get(id);
    if (id !== undefined && !line) throw unknownLine(`lines.${index}`);
    if (line) unclaimed.delete(line.id);
    if (line && !differs(line, fields)) continue;

    const columns = { ...fields, ...budget.authorize({ line, fields, field: `lines.${index}` }) };
    if (line) updates.push({ line, fields: columns });
    else added.push({ ...columns, position: index + 1 });
  }

  for (const line of unclaimed.values()) budget.authorize({ line, field: 'lines' });
  await deleteLines(context, [...unclaimed.values()]);
  await updateLines(context, updates);
  await insertLines(context, added);
  await reorderLines(
    context,
    lines.filter(({ id }) => !unclaimed.has(id)),
    wanted.map(({ id }) => id ?? null),
  );
}
