import { departmentLimits } from '../../../contract/limits';
import type { Context } from '../../platform/access/actor';
import { mayExtendTo, requireChoosable } from '../people';
import { exceedsOwnAccess } from '../roles';
import { mayArrangeUnder, wouldWidenOwnScope } from './policy';
import { loadParents } from './queries';
import { cycle, parentOutOfScope, tooDeep, tooMany, unknownDepartment } from './refusals';
import { heightOf, type Parents, pathToTop } from './tree';

function requireRoomUnder(parents: Parents, parentId: number | null, height: number): void {
  if (parentId !== null && !parents.has(parentId)) throw unknownDepartment('parentId');
  if (pathToTop(parents, parentId).length + height > departmentLimits.depth) throw tooDeep();
}

export async function checkAddition({ db, actor }: Context, parentId: number | null): Promise<void> {
  if (!mayArrangeUnder(actor, parentId)) throw parentOutOfScope();
  const parents = await loadParents(db);
  if (parents.size >= departmentLimits.count) throw tooMany();
  requireRoomUnder(parents, parentId, 1);
}

export async function checkMove({ db, actor }: Context, id: number, parentId: number | null): Promise<void> {
  if (!mayArrangeUnder(actor, parentId)) throw parentOutOfScope();
  const parents = await loadParents(db);
  if (pathToTop(parents, parentId).includes(id)) throw cycle();
  if (wouldWidenOwnScope(actor, id, parentId)) throw exceedsOwnAccess('parentId');
  requireRoomUnder(parents, parentId, heightOf(parents, id));
}

/** For a department that doesn't exist yet, its parent stands in. */
export async function checkHead(context: Context, headId: number, departmentId: number | null): Promise<void> {
  const heads = await requireChoosable(context, [headId], 'headId');
  if (!heads.every(({ roles }) => mayExtendTo(context.actor, roles, departmentId))) throw exceedsOwnAccess('headId');
}
