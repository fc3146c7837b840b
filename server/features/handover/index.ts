export { handoverHandlers } from './routes';
