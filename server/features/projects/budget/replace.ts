import { isDeepStrictEqual } from 'node:util';
import type { BudgetLineFields, WholeBudget } from '../../../../contract/budgets';
import type { Context } from '../../../platform/access/actor';
import { fieldForbidden } from '../../../platform/refusal';
import { actionsOn } from '../policy';
import type { ProjectRecord } from '../queries';
import { unknownLine } from '../refusals';
import type { BudgetLineRow } from '../tables';
import { requireMayChange } from './authorize';
import { deleteLines, insertLines, reorderLines, updateLine } from './changes';
import { listLines } from './queries';

function differs(line: BudgetLineRow, fields: BudgetLineFields): boolean {
  return Object.entries(fields).some(([field, value]) => !isDeepStrictEqual(value, line[field as keyof BudgetLineRow]));
}

/** Makes the budget equal to `wanted`, touching only the lines that differ. A locked line may be sent unchanged. */
export async function replaceBudget(
  { db, actor }: Context,
  project: ProjectRecord,
  wanted: WholeBudget,
): Promise<void> {
  if (!actionsOn(actor, project).includes('editBudget')) throw fieldForbidden('lines');
  const context = { db, actor, project };
  const unclaimed = new Map((await listLines(db, project.id)).map((line) => [line.id, line]));
  const added: (BudgetLineFields & { position: number })[] = [];

  for (const [index, { id, ...fields }] of wanted.entries()) {
    const line = id === undefined ? undefined : unclaimed.get(id);
    if (id !== undefined && !line) throw unknownLine(`lines.${index}`);
    if (line) unclaimed.delete(line.id);
    if (line && !differs(line, fields)) continue;

    requireMayChange(context, { line, locked: fields.locked, field: `lines.${index}` });
    if (line) await updateLine(context, line, fields);
    else added.push({ ...fields, position: index + 1 });
  }

  for (const line of unclaimed.values()) requireMayChange(context, { line, field: 'lines' });
  await deleteLines(context, [...unclaimed.values()]);
  await insertLines(context, added);
  await reorderLines(
    context,
    wanted.map(({ id }) => id ?? null),
  );
}
