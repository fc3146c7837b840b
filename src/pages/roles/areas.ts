import { type Permission, permissions } from '@contract/permissions';
import type { MessageKey } from '@/locales/useTranslate';

type StartOf<Key> = Key extends `${infer Start}.${string}` ? Start : never;
type Subject = StartOf<Permission>;

/** Any other subject has a menu item of its own name. */
const sharedTitles = {
  budgets: 'menu.projects',
  approvals: 'menu.inbox',
  roles: 'menu.admin',
  audit: 'menu.admin',
  data: 'menu.admin',
  settings: 'menu.admin',
} satisfies Partial<Record<Subject, MessageKey>>;

function sharesTitle(subject: Subject): subject is keyof typeof sharedTitles {
  return subject in sharedTitles;
}

function titleOf(permission: Permission): MessageKey {
  const subject = permission.split('.')[0] as Subject;
  return sharesTitle(subject) ? sharedTitles[subject] : `menu.${subject}`;
}

/** The permissions, under the items of the menu that they concern. */
export const areas = [...new Set(permissions.map(titleOf))].map((title) => ({
  title,
  permissions: permissions.filter((permission) => titleOf(permission) === title),
}));
