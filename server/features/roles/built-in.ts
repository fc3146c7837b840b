import { type BuiltInRole, type Grants, permissionRules, permissions } from '../../../contract/permissions';
import type { RoleRow } from './tables';

const employee: Grants = {
  'people.read': 'departments',
  'people.mobile.read': 'own',
  'people.grade.read': 'own',
  'departments.read': 'all',
  'projects.read': 'own',
  'projects.write': 'own',
  'budgets.read': 'own',
  'budgets.write': 'own',
  'payments.read': 'own',
  'payments.request': 'own',
  'hours.read': 'own',
  'hours.write': 'own',
};

/** These live in code, not in rows, so that a release which adds a permission also gives it to them. */
const builtInGrants: Record<BuiltInRole, Grants> = {
  administrator: Object.fromEntries(
    permissions.map((permission) => [permission, permissionRules[permission].scopes.at(-1)]),
  ),
  hr: {
    ...employee,
    'people.read': 'all',
    'people.write': 'all',
    'people.mobile.read': 'all',
    'people.grade.read': 'all',
    'people.grade.write': 'all',
    'departments.write': 'all',
    'hours.read': 'all',
    'roles.assign': 'all',
  },
  finance: {
    ...employee,
    'people.read': 'all',
    'departments.limit.write': 'all',
    'projects.read': 'all',
    'budgets.read': 'all',
    'budgets.write': 'all',
    'budgets.lock': 'all',
    'payments.read': 'all',
    'payments.process': 'all',
  },
  departmentHead: {
    ...employee,
    'people.mobile.read': 'departments',
    'people.grade.read': 'departments',
    'projects.read': 'departments',
    'projects.create': 'departments',
    'projects.write': 'departments',
    'budgets.read': 'departments',
    'budgets.write': 'departments',
    'payments.read': 'departments',
    'hours.read': 'departments',
  },
  employee,
};

export function grantsOf(role: Pick<RoleRow, 'builtIn' | 'grants'>): Grants {
  return role.builtIn ? builtInGrants[role.builtIn] : role.grants;
}
