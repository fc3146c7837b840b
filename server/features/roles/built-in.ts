import { type BuiltInRole, type Grants, permissions } from '../../../contract/permissions';
import type { RoleRow } from './tables';

const employee: Grants = {
  'people.read': 'departments',
  'people.mobile.read': 'own',
  'people.grade.read': 'own',
  'departments.read': 'all',
};

/** These live in code, not in rows, so that a release which adds a permission also gives it to them. */
const builtInGrants: Record<BuiltInRole, Grants> = {
  administrator: Object.fromEntries(permissions.map((permission) => [permission, 'all'])),
  hr: {
    ...employee,
    'people.read': 'all',
    'people.write': 'all',
    'people.mobile.read': 'all',
    'people.grade.read': 'all',
    'people.grade.write': 'all',
    'roles.assign': 'all',
  },
  finance: { ...employee, 'people.read': 'all' },
  departmentHead: { ...employee, 'people.mobile.read': 'departments', 'people.grade.read': 'departments' },
  employee,
};

export function grantsOf(role: Pick<RoleRow, 'builtIn' | 'grants'>): Grants {
  return role.builtIn ? builtInGrants[role.builtIn] : role.grants;
}
