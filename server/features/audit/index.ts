export { presentEntry } from './policy';
export { streamEntries } from './queries';
export { auditHandlers } from './routes';
