import type { budgetRoutes } from '../../../../contract/budgets';
import { budgetLimits } from '../../../../contract/limits';
import type { Context } from '../../../platform/access/actor';
import { only } from '../../../platform/database/sql';
import type { Handlers } from '../../../platform/http/handlers';
import { forbidden, notFound, requireVersion } from '../../../platform/refusal';
import { lockProjectFor } from '../authorize';
import { mayEditBudget, presentLine } from '../policy';
import type { ProjectRecord } from '../queries';
import { budgetFull } from '../refusals';
import { deleteLines, differs, insertLines, updateLines } from './changes';
import { LockedBudget } from './locks';
import { findLine, type LineRecord } from './queries';

async function lockBudget(context: Context, projectId: number): Promise<ProjectRecord> {
  const project = await lockProjectFor(context, projectId, 'editBudget');
  if (!mayEditBudget(context.actor, project)) throw forbidden();
  return project;
}

async function lockLine(
  context: Context,
  id: number,
  version: number,
): Promise<{ project: ProjectRecord; line: LineRecord }> {
  const unlocked = await findLine(context.db, id);
  const project = unlocked && (await lockBudget(context, unlocked.projectId));
  const line = await findLine(context.db, id);
  if (!project || !line) throw notFound();
  requireVersion(presentLine(context.actor, project, line), version);
  return { project, line };
}

export const budgetHandlers: Handlers<typeof budgetRoutes> = {
  async 'POST /projects/:id/budget-lines'({ db, actor, params, body: { at, ...fields } }) {
    const project = await lockBudget({ db, actor }, params.id);
    const budget = await LockedBudget.load({ db, actor }, project);
    const controls = budget.authorize({ fields, field: 'locked' });
    const positions = budget.lines.map(({ position }) => position);
    if (positions.length >= budgetLimits.lines) throw budgetFull();

    const position = at === 'top' ? Math.min(0, ...positions) - 1 : Math.max(0, ...positions) + 1;
    const line = only(await insertLines({ db, actor, project }, [{ ...fields, ...controls, position }]));
    return presentLine(actor, project, { ...line, isInUse: false });
  },

  async 'PATCH /budget-lines/:id'({ db, actor, params, body: { version, ...fields } }) {
    const { project, line } = await lockLine({ db, actor }, params.id, version);
    const controls = (await LockedBudget.load({ db, actor }, project)).authorize({ line, fields, field: 'locked' });
    if (!differs(line, fields)) return presentLine(actor, project, line);
    const updated = only(await updateLines({ db, actor, project }, [{ line, fields: { ...fields, ...controls } }]));
    return presentLine(actor, project, { ...line, ...updated });
  },

  async 'DELETE /budget-lines/:id'({ db, actor, params, query }) {
    const { project, line } = await lockLine({ db, actor }, params.id, query.version);
    (await LockedBudget.load({ db, actor }, project)).authorize({ line, field: 'locked' });
    await deleteLines({ db, actor, project }, [line]);
    return null;
  },
};
