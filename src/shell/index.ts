export { AccountMenu } from './AccountMenu';
export { PageFrame } from './PageFrame';
