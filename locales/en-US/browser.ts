// What the browser fetches for a language. pro-components follows antd's locale.
export { default as antdLocale } from 'antd/es/locale/en_US';
export { default as messages } from './pages';

export const dayjsLocale = 'en';
