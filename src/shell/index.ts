export { AccountMenu } from './AccountMenu';
export { MenuCount } from './MenuCount';
export { PageFrame } from './PageFrame';
