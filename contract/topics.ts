/** The kinds of record that the audit log knows. */
export const recordTypes = [
  'people',
  'departments',
  'projects',
  'budgetLines',
  'payments',
  'delegations',
  'approvalRoutes',
  'timesheets',
  'imports',
  'roles',
  'sessions',
  'settings',
  'sourceRows',
  'sourceTables',
  'exports',
] as const;

export type RecordType = (typeof recordTypes)[number];

/** `me` means that the reply of `GET /me` may have changed, or that the session has ended. */
export type Topic = RecordType | 'audit' | 'inbox' | 'notifications' | 'mailFailures' | 'smsFailures' | 'me';

/** One message of the event stream. It says only what to load again, so it can't leak a field. */
export interface LiveEvent {
  topic: Topic;
}
