export { auditHandlers } from './routes';
