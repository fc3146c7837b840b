export { readHeatmap } from './heatmap';
export { approverOf } from './policy';
export { type ReportedEntry, streamTimeEntries } from './report';
export { hoursHandlers } from './routes';
export { timeEntries, timesheets } from './tables';
