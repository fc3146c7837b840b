export { presentEntry } from './policy';
export { streamEntries } from './queries';
export { recordBrowsing, recordExport } from './reads';
export { auditHandlers } from './routes';
