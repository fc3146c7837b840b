import {
  type Grants,
  isAtLeast,
  type Permission,
  permissionRules,
  permissions,
  type Scope,
} from '@contract/permissions';

/** Sets one permission's scope. What it needs widens with it, and what needs it narrows with it. */
export function withScope(grants: Grants, permission: Permission, scope: Scope | undefined): Grants {
  const { [permission]: _replaced, ...others } = grants;
  let next: Grants = scope ? { ...others, [permission]: scope } : others;

  for (const needed of permissionRules[permission].needs) {
    if (isAtLeast(next[needed], scope)) continue;
    next = withScope(
      next,
      needed,
      permissionRules[needed].scopes.find((offered) => isAtLeast(offered, scope)),
    );
  }
  for (const dependent of permissions) {
    const rule = permissionRules[dependent];
    if (!rule.needs.includes(permission) || isAtLeast(scope, next[dependent])) continue;
    next = withScope(
      next,
      dependent,
      rule.scopes.findLast((offered) => isAtLeast(scope, offered)),
    );
  }
  return next;
}
