import { join } from 'node:path';
import { defineConfig } from '@umijs/max';
import { routes } from '../../../config/routes';

const modules = join(__dirname, '../../../node_modules');

interface MenuEntry {
  path: string;
  name?: string;
  icon?: string;
  hideInMenu?: true;
  routes?: MenuEntry[];
}

/** The product's menu, in which every page but the list is nearly empty. */
function menuOf(entries: MenuEntry[]): object[] {
  return entries
    .filter(({ name, hideInMenu }) => name && !hideInMenu)
    .map(({ path, name, icon, routes: children }) => ({
      path,
      name,
      icon,
      ...(children ? { routes: menuOf(children) } : { component: path === '/people' ? './People' : './Other' }),
    }));
}

// The same bundler, libraries and browsers as the product's, and none of its tuning.
export default defineConfig({
  routes: menuOf(routes),
  utoopack: { root: join(modules, '..') },
  // The type check skips a hidden folder.
  outputPath: '.site',
  hash: true,
  targets: { chrome: 111, firefox: 116, safari: 16 },
  polyfill: { imports: [] },
  npmClient: 'npm',
  antd: {},
  initialState: {},
  layout: { title: 'Baseline', layout: 'mix', siderWidth: 208, locale: false, menu: { defaultOpenAll: true } },
  locale: { default: 'en-US', antd: true },
  model: {},
  moment2dayjs: { preset: 'none', plugins: [] },
});
