export { createSetupHandlers } from './routes';
