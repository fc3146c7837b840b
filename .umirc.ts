import { join } from 'node:path';
import { defineConfig } from '@umijs/max';
import { prepareMermaid } from './config/mermaid';
import { proxy } from './config/proxy';
import { routes } from './config/routes';
import substitutes from './config/substitutes/list.cjs';

const substituting = { loaders: [join(__dirname, 'config/substitutes/loader.cjs')] };

const mermaid = prepareMermaid();

export default defineConfig({
  title: 'Backdesk',
  favicons: ['/logo.svg'],
  // Umi's own viewport forbids zooming.
  metas: [{ name: 'viewport', content: 'width=device-width, initial-scale=1' }],
  routes,
  plugins: ['./config/plugins/routeLoaders.ts', './config/plugins/treeShaking.ts'],
  alias: {
    '@contract': join(__dirname, 'contract'),
    // The locale plugin's emitter imports a path with a `#` in it, for which the bundler takes all of es5-ext.
    [join(__dirname, 'node_modules/event-emitter')]: 'events',
    // The kit formats its messages with the locale plugin's copy, so that the browser loads only one.
    'intl-messageformat': join(__dirname, 'node_modules/@umijs/plugins/node_modules/intl-messageformat'),
    // The layout plugin takes the menu's icons from an older copy of its own.
    [join(__dirname, 'node_modules/@umijs/plugins/node_modules/@ant-design/icons')]: join(
      __dirname,
      'node_modules/@ant-design/icons',
    ),
  },
  utoopack: {
    module: { rules: Object.fromEntries(substitutes.map(({ importer }) => [`**/${importer}`, substituting])) },
  },
  // Nothing writes to the document's head through it.
  helmet: false,
  hash: true,
  copy: [
    // A PDF that embeds no fonts, as many Chinese invoices don't, can't be drawn without these.
    ...['cmaps', 'standard_fonts'].map((name) => ({ from: `node_modules/pdfjs-dist/${name}`, to: `pdfjs/${name}` })),
    // Only Safari can show a HEIC photo by itself.
    ...['libheif-bundle.js', 'LICENSE'].map((name) => ({
      from: `node_modules/libheif-js/libheif-wasm/${name}`,
      to: `libheif/${name.replace('LICENSE', 'LICENSE.txt')}`,
    })),
    mermaid,
  ],
  define: { MERMAID_URL: `/${mermaid.to}` },
  // antd 6 needs a recent browser anyway; polyfills for older ones would only slow every first visit.
  targets: { chrome: 111, firefox: 116, safari: 16 },
  polyfill: { imports: [] },
  npmClient: 'npm',
  proxy,
  mock: proxy ? false : { exclude: ['mock/*/**/*'] },

  access: { strictMode: true },
  antd: {},
  dva: {},
  initialState: { loading: '@/loading' },
  layout: { locale: true },
  locale: { default: 'en-US', antd: true },
  model: {},
  moment2dayjs: { preset: 'none', plugins: [] },
});
