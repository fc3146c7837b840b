/** pro-components brings a copy of antd's Chinese texts, for an app without a locale. antd has the English ones anyway. */
export { default } from 'antd/es/locale/en_US';
