import { join } from 'node:path';
import { defineConfig } from '@umijs/max';
import { proxy } from './config/proxy';
import { routes } from './config/routes';

export default defineConfig({
  title: 'Backdesk',
  favicons: ['/logo.svg'],
  routes,
  alias: { '@contract': join(__dirname, 'contract') },
  utoopack: {},
  hash: true,
  npmClient: 'npm',
  proxy,
  mock: proxy ? false : { exclude: ['mock/*/**'] },

  access: { strictMode: true },
  antd: { appConfig: {} },
  dva: {},
  initialState: { loading: '@/loading' },
  layout: { locale: true },
  locale: { default: 'en-US', antd: true },
  model: {},
  moment2dayjs: { preset: 'none', plugins: [] },
});
