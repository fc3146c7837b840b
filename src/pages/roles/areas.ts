import { type Permission, permissions } from '@contract/permissions';
import type { MessageKey } from '@/locales/useTranslate';

type StartOf<Key> = Key extends `${infer Start}.${string}` ? Start : never;
type Subject = StartOf<Permission>;

const titles: Record<Subject, MessageKey> = {
  people: 'menu.people',
  departments: 'menu.departments',
  projects: 'menu.projects',
  budgets: 'menu.projects',
  payments: 'menu.payments',
  hours: 'menu.hours',
  approvals: 'menu.inbox',
  roles: 'menu.admin',
  audit: 'menu.admin',
  data: 'menu.admin',
  settings: 'menu.admin',
};

const titleOf = (permission: Permission): MessageKey => titles[permission.split('.')[0] as Subject];

/** The permissions, under the items of the menu that they concern. */
export const areas = [...new Set(permissions.map(titleOf))].map((title) => ({
  title,
  permissions: permissions.filter((permission) => titleOf(permission) === title),
}));
