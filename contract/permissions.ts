/** From narrowest to widest; each includes those before it. */
export const scopes = ['own', 'departments', 'all'] as const;

export type Scope = (typeof scopes)[number];

const beyondOwn = ['departments', 'all'] as const;
const companyWide = ['all'] as const;

const rules = {
  'people.read': { scopes, needs: [], roles: { employee: 'departments', finance: 'all', hr: 'all' } },
  'people.write': { scopes: beyondOwn, needs: ['people.read', 'departments.read'], roles: { hr: 'all' } },
  'people.mobile.read': {
    scopes,
    needs: ['people.read'],
    roles: { employee: 'own', departmentHead: 'departments', hr: 'all' },
  },
  'people.grade.read': {
    scopes,
    needs: ['people.read'],
    roles: { employee: 'own', departmentHead: 'departments', hr: 'all' },
  },
  'people.grade.write': { scopes: beyondOwn, needs: ['people.grade.read'], roles: { hr: 'all' } },
  'departments.read': { scopes: beyondOwn, needs: [], roles: { employee: 'all' } },
  'departments.write': { scopes: beyondOwn, needs: ['departments.read', 'people.read'], roles: { hr: 'all' } },
  'departments.limit.write': { scopes: beyondOwn, needs: ['departments.read'], roles: { finance: 'all' } },
  'projects.read': { scopes, needs: [], roles: { employee: 'own', departmentHead: 'departments', finance: 'all' } },
  'projects.create': { scopes, needs: ['projects.write'], roles: { departmentHead: 'departments' } },
  'projects.write': {
    scopes,
    needs: ['projects.read', 'people.read'],
    roles: { employee: 'own', departmentHead: 'departments' },
  },
  'budgets.read': {
    scopes,
    needs: ['projects.read'],
    roles: { employee: 'own', departmentHead: 'departments', finance: 'all' },
  },
  'budgets.write': {
    scopes,
    needs: ['budgets.read'],
    roles: { employee: 'own', departmentHead: 'departments', finance: 'all' },
  },
  'budgets.lock': { scopes: beyondOwn, needs: ['budgets.write'], roles: { finance: 'all' } },
  'payments.read': { scopes, needs: [], roles: { employee: 'own', departmentHead: 'departments', finance: 'all' } },
  'payments.request': { scopes: ['own'], needs: ['payments.read', 'budgets.read'], roles: { employee: 'own' } },
  'payments.process': { scopes: beyondOwn, needs: ['payments.read'], roles: { finance: 'all' } },
  'payments.fallback': { scopes: beyondOwn, needs: ['payments.read'] },
  'hours.read': { scopes, needs: [], roles: { employee: 'own', departmentHead: 'departments', hr: 'all' } },
  'hours.write': { scopes, needs: ['hours.read', 'projects.read'], roles: { employee: 'own' } },
  'hours.fallback': { scopes: beyondOwn, needs: ['hours.read'] },
  'approvals.reassign': { scopes: companyWide, needs: ['payments.read', 'hours.read', 'people.read'] },
  'roles.assign': { scopes: beyondOwn, needs: ['people.write'], roles: { hr: 'all' } },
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
  /** The built-in roles that hold it. Each also has what `employee` has, and administrators have everything. */
  roles?: Partial<Record<BuiltInRole, Scope>>;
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
