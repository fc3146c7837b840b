import 'dayjs/locale/zh-cn';

export { default as antdLocale } from 'antd/es/locale/zh_CN';
export { default as messages } from './pages';

export const dayjsLocale = 'zh-cn';
