import { audit } from './en-US/audit';
import { auth } from './en-US/auth';
import { budgets } from './en-US/budgets';
import { common } from './en-US/common';
import { departments } from './en-US/departments';
import { home } from './en-US/home';
import { people } from './en-US/people';
import { projects } from './en-US/projects';
import { roles } from './en-US/roles';
import { settings } from './en-US/settings';
import { shell } from './en-US/shell';

export default {
  ...audit,
  ...auth,
  ...common,
  ...budgets,
  ...departments,
  ...projects,
  ...home,
  ...people,
  ...roles,
  ...settings,
  ...shell,
};
