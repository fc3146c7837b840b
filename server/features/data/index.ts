export { createDataHandlers } from './routes';
export { Sources } from './sources';
