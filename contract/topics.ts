import { auditedFields } from './record-types';

export type RecordType = keyof typeof auditedFields;

export const recordTypes = Object.keys(auditedFields) as RecordType[];

/** `me` means that the reply of `GET /me` may have changed, or that the session has ended. */
export type Topic = RecordType | 'audit' | 'inbox' | 'notifications' | 'mailFailures' | 'smsFailures' | 'me';

/** One message of the event stream. It says only what to load again, so it can't leak a field. */
export interface LiveEvent {
  topic: Topic;
}
