import { registerType } from '../approvals';
import { timesheetApprovals } from './approval-type';

registerType(timesheetApprovals);

export {
  type EntryWrite,
  findWeeks,
  type SavedEntry,
  type SavedWeek,
  type WeekWrite,
  writeWeeks,
} from './bulk-entries';
export { readHeatmap } from './heatmap';
export { isEditable } from './policy';
export { dayTooLong, projectClosed, tooManyProjects, weekClosed } from './refusals';
export { type ReportedEntry, streamTimeEntries } from './report';
export { hoursHandlers } from './routes';
export { timeEntries, timesheets } from './tables';
export { hoursIn } from './workflow';
export { timesheetApprovals };
