export { shell as default } from '../zh-CN/shell';
