import { departmentLimits } from '../../../contract/limits';
import type { Context } from '../../platform/access/actor';
import { findPerson, mayExtendTo, requireChoosable } from '../people';
import { exceedsOwnAccess } from '../roles';
import { refuseIfStrict } from '../settings';
import { mayArrangeUnder, wouldWidenOwnScope } from './policy';
import { loadParents } from './queries';
import { cycle, ownChain, parentOutOfScope, tooDeep, tooMany, unknownDepartment } from './refusals';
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

/** A person's requests can climb through their own department and all above it. */
export async function checkOwnChain({ db, actor }: Context, id: number, field: string): Promise<void> {
  const { departmentId } = await findPerson(db, actor.id);
  if (pathToTop(await loadParents(db), departmentId).includes(id)) await refuseIfStrict(db, field, ownChain);
}
