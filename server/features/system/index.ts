export { createSystemHandlers } from './routes';
