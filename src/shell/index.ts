// antd's App brings its dialogs and messages, which the sign-in page does without.
export { App } from 'antd';
export { AccountMenu } from './AccountMenu';
export { MenuCount } from './MenuCount';
export { PageFrame } from './PageFrame';
