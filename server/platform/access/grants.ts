import { type Grants, isAtLeast, listGrants } from '../../../contract/permissions';
import type { Actor } from './actor';

/** The grants that somebody has, or would have after a change. */
export interface Holding {
  grants: Grants;
  /** The departments that their `departments` grants start from. */
  ownDepartmentIds: readonly number[] | 'any';
}

/** Each permission with the widest scope that any of the sets gives it. */
export function mergeGrants(sets: Grants[]): Grants {
  const merged: Grants = {};
  for (const [permission, scope] of sets.flatMap(listGrants)) {
    if (!isAtLeast(merged[permission], scope)) merged[permission] = scope;
  }
  return merged;
}

/** Whether the actor holds all of it: the test behind "nobody grants more than they hold". */
export function holdsAllOf(actor: Actor, { grants, ownDepartmentIds }: Holding): boolean {
  // The same scope over other departments is something that the actor doesn't hold.
  const staysWithinReach = ownDepartmentIds !== 'any' && ownDepartmentIds.every((id) => actor.departmentIds.has(id));
  return listGrants(grants).every(([permission, scope]) =>
    isAtLeast(actor.grants[permission], scope === 'departments' && !staysWithinReach ? 'all' : scope),
  );
}
