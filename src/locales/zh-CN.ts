import { audit } from './zh-CN/audit';
import { auth } from './zh-CN/auth';
import { common } from './zh-CN/common';
import { home } from './zh-CN/home';
import { people } from './zh-CN/people';
import { roles } from './zh-CN/roles';
import { settings } from './zh-CN/settings';
import { shell } from './zh-CN/shell';

export default { ...audit, ...auth, ...common, ...home, ...people, ...roles, ...settings, ...shell };
