/** From narrowest to widest; each includes those before it. */
export const scopes = ['own', 'departments', 'all'] as const;

export type Scope = (typeof scopes)[number];

const beyondOwn = ['departments', 'all'] as const;
const companyWide = ['all'] as const;

const rules = {
  'people.read': { scopes, needs: [] },
  'people.write': { scopes: beyondOwn, needs: ['people.read', 'departments.read'] },
  'people.mobile.read': { scopes, needs: ['people.read'] },
  'people.grade.read': { scopes, needs: ['people.read'] },
  'people.grade.write': { scopes: beyondOwn, needs: ['people.grade.read'] },
  'departments.read': { scopes: beyondOwn, needs: [] },
  'departments.write': { scopes: beyondOwn, needs: ['departments.read', 'people.read'] },
  'departments.limit.write': { scopes: beyondOwn, needs: ['departments.read'] },
  'projects.read': { scopes, needs: [] },
  'projects.create': { scopes, needs: ['projects.write'] },
  'projects.write': { scopes, needs: ['projects.read', 'people.read'] },
  'budgets.read': { scopes, needs: ['projects.read'] },
  'budgets.write': { scopes, needs: ['budgets.read'] },
  'budgets.lock': { scopes: beyondOwn, needs: ['budgets.write'] },
  'payments.read': { scopes, needs: [] },
  'payments.request': { scopes: ['own'], needs: ['payments.read', 'budgets.read'] },
  'payments.process': { scopes: beyondOwn, needs: ['payments.read'] },
  'payments.fallback': { scopes: beyondOwn, needs: ['payments.read'] },
  'hours.read': { scopes, needs: [] },
  'hours.write': { scopes, needs: ['hours.read', 'projects.read'] },
  'hours.fallback': { scopes: beyondOwn, needs: ['hours.read'] },
  'approvals.reassign': { scopes: companyWide, needs: ['payments.read', 'hours.read', 'people.read'] },
  'roles.assign': { scopes: beyondOwn, needs: ['people.write'] },
  'roles.manage': { scopes: companyWide, needs: [] },
  'audit.read': { scopes: companyWide, needs: [] },
  'data.read': { scopes: companyWide, needs: [] },
  'data.write': { scopes: companyWide, needs: ['data.read'] },
  'settings.manage': { scopes: companyWide, needs: [] },
} as const;

export type Permission = keyof typeof rules;

/** What a role gives, or what a person holds through all their roles. */
export type Grants = Partial<Record<Permission, Scope>>;

interface PermissionRule {
  /** The scopes that it can be granted with. */
  scopes: readonly Scope[];
  /** Permissions that it is useless without, and that a role must give at least as widely. */
  needs: readonly Permission[];
}

export const permissionRules: Record<Permission, PermissionRule> = rules;

export const permissions = Object.keys(rules) as readonly Permission[];

export const builtInRoles = ['administrator', 'hr', 'finance', 'departmentHead', 'employee'] as const;

export type BuiltInRole = (typeof builtInRoles)[number];

/** Whether `held` is at least as wide as `wanted`. No scope at all is the narrowest. */
export function isAtLeast(held: Scope | undefined, wanted: Scope | undefined): boolean {
  return wanted === undefined || (held !== undefined && scopes.indexOf(held) >= scopes.indexOf(wanted));
}

export function listGrants(grants: Grants): [Permission, Scope][] {
  return permissions.flatMap((permission) => {
    const scope = grants[permission];
    return scope ? [[permission, scope]] : [];
  });
}
