export { approverOf } from './policy';
export { hoursHandlers } from './routes';
export { timeEntries, timesheets } from './tables';
