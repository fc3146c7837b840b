import type { Grants } from '../../../contract/permissions';
import type { Role } from '../../../contract/roles';
import type { Actor } from '../../platform/access/actor';
import { holdsAllOf } from '../../platform/access/grants';
import { allowedActions } from '../../platform/access/scope';
import { grantsOf } from './built-in';
import type { RoleRecord } from './queries';

/** A role in use takes effect in whatever departments its holders are in; an unused one, in none yet. */
export function mayPutInRole(actor: Actor, grants: Grants, holders: number): boolean {
  return holdsAllOf(actor, { grants, ownDepartmentIds: holders > 0 ? 'any' : [] });
}

export function mayChange(actor: Actor, role: RoleRecord): boolean {
  return 'roles.manage' in actor.grants && !role.builtIn && mayPutInRole(actor, role.grants, role.holders);
}

export function presentRole(actor: Actor, role: RoleRecord): Role {
  const grants = grantsOf(role);
  return {
    ...role,
    grants,
    can: allowedActions({
      assign: 'roles.assign' in actor.grants && holdsAllOf(actor, { grants, ownDepartmentIds: [] }),
      edit: mayChange(actor, role),
      delete: mayChange(actor, role) && role.holders === 0,
    }),
  };
}
