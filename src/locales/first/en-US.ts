export { shell as default } from '../en-US/shell';
