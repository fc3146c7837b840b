import {
  type BuiltInRole,
  builtInRoles,
  type Grants,
  permissionRules,
  permissions,
} from '../../../contract/permissions';
import type { RoleRow } from './tables';

function builtInGrantsOf(role: BuiltInRole): Grants {
  const held = permissions.flatMap((permission) => {
    const { scopes, roles } = permissionRules[permission];
    const scope = role === 'administrator' ? scopes.at(-1) : (roles?.[role] ?? roles?.employee);
    return scope ? [[permission, scope]] : [];
  });
  return Object.fromEntries(held);
}

/** These come from code, not from rows, so that a release which adds a permission also gives it to them. */
const builtInGrants = Object.fromEntries(builtInRoles.map((role) => [role, builtInGrantsOf(role)])) as Record<
  BuiltInRole,
  Grants
>;

export function grantsOf(role: Pick<RoleRow, 'builtIn' | 'grants'>): Grants {
  return role.builtIn ? builtInGrants[role.builtIn] : role.grants;
}
