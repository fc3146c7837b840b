import { join } from 'node:path';
import { defineConfig } from 'dumi';
import { tokens } from '../config/theme';

// dumi runs in this folder. Beside the app it would start mock/, and overwrite dist/ and the files of `max dev`.
export default defineConfig({
  resolve: {
    docDirs: ['pages'],
    atomDirs: [{ type: 'component', dir: '../src/components' }],
    codeBlockMode: 'passive',
  },
  alias: { '@': join(__dirname, '../src') },
  locales: [{ id: 'en-US', name: 'English' }],
  favicons: ['/logo.svg'],
  copy: [{ from: '../public/logo.svg', to: 'logo.svg' }],
  theme: { '@c-primary': tokens.light?.colorPrimary, '@c-primary-dark': tokens.dark?.colorLink },
  themeConfig: {
    name: 'Backdesk',
    logo: '/logo.svg',
    nav: [
      { title: 'Components', link: '/components/action-button' },
      { title: 'A new feature', link: '/new-feature' },
    ],
    prefersColor: { default: 'auto' },
    footer: false,
    lastUpdated: false,
  },

  // The manual is read on a developer's machine: a quick build counts for more than a small one.
  utoopack: { optimization: { minify: false, concatenateModules: false } },
  exportStatic: false,
  targets: { chrome: 111, firefox: 116, safari: 16 },
  polyfill: { imports: [] },
});
