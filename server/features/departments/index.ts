export { departmentHandlers } from './routes';
