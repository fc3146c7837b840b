import type { NoticeKind } from '../../../contract/choices';
import type { ChangeContext } from '../../platform/access/actor';
import { Hook } from '../../platform/hooks';
import type { RecordKey } from './tables';

export interface ApprovalNotice extends RecordKey {
  kind: NoticeKind;
  recipientIds: number[];
}

/** Fires when somebody should be notified about a request. */
export const noticeRaised = new Hook<ApprovalNotice>();

/** The request's open step is taken, gone or with somebody else, so the notices that asked for it are out of date. */
export const stepSettled = new Hook<RecordKey>();

/** Nobody is told of what they have done themselves, unless it leaves them something to do. */
export async function notify(
  context: ChangeContext,
  { type, recordId }: RecordKey,
  kind: NoticeKind,
  personIds: number[],
): Promise<void> {
  const isTask = kind === 'waiting' || kind === 'stuck';
  const recipientIds = [...new Set(personIds)].filter((id) => isTask || id !== context.actor?.id);
  if (recipientIds.length > 0) await noticeRaised.emit(context, { type, recordId, kind, recipientIds });
}
