import { join } from 'node:path';
import { defineConfig } from '@umijs/max';
import { prepareMermaid } from './config/mermaid';
import { proxy } from './config/proxy';
import { routes } from './config/routes';

const mermaid = prepareMermaid();

export default defineConfig({
  title: 'Backdesk',
  favicons: ['/logo.svg'],
  // Umi's own viewport forbids zooming.
  metas: [{ name: 'viewport', content: 'width=device-width, initial-scale=1' }],
  routes,
  alias: {
    '@contract': join(__dirname, 'contract'),
    // The locale plugin's emitter imports a path with a `#` in it, for which the bundler takes all of es5-ext.
    [join(__dirname, 'node_modules/event-emitter')]: 'events',
  },
  utoopack: {},
  hash: true,
  copy: [
    // A PDF that embeds no fonts, as many Chinese invoices don't, can't be drawn without these.
    ...['cmaps', 'standard_fonts'].map((name) => ({ from: `node_modules/pdfjs-dist/${name}`, to: `pdfjs/${name}` })),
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
  antd: { appConfig: {} },
  dva: {},
  initialState: { loading: '@/loading' },
  layout: { locale: true },
  locale: { default: 'en-US', antd: true },
  model: {},
  moment2dayjs: { preset: 'none', plugins: [] },
});
