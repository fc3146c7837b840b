export { companyToday, readSettings } from './queries';
export { settingsHandlers } from './routes';
export { settings } from './tables';
