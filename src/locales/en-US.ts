import { audit } from './en-US/audit';
import { auth } from './en-US/auth';
import { common } from './en-US/common';
import { home } from './en-US/home';
import { people } from './en-US/people';
import { roles } from './en-US/roles';
import { settings } from './en-US/settings';
import { shell } from './en-US/shell';

export default { ...audit, ...auth, ...common, ...home, ...people, ...roles, ...settings, ...shell };
