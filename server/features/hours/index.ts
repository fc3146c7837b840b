export { hoursHandlers } from './routes';
export { timeEntries, timesheets } from './tables';
