export { companyToday, readSettings } from './queries';
export { settingsHandlers } from './routes';
export { refuseIfStrict, strictRefusal } from './strict-controls';
export { settings } from './tables';
