import type { ChangeContext } from '../../platform/access/actor';
import { Hook } from '../../platform/hooks';
import type { RecordKey } from './tables';

export interface ApprovalNotice extends RecordKey {
  kind:
    | 'waiting'
    | 'nudge'
    | 'reminder'
    | 'stuck'
    | 'copy'
    | 'comment'
    | 'approved'
    | 'returned'
    | 'refused'
    | 'paid'
    | 'failed'
    | 'cancelled';
  recipientIds: number[];
}

/** Somebody should hear of a request. */
export const noticeRaised = new Hook<ApprovalNotice>();

/** Nobody is told of what they have done themselves, unless it leaves them something to do. */
export async function notify(
  context: ChangeContext,
  { type, recordId }: RecordKey,
  kind: ApprovalNotice['kind'],
  personIds: number[],
): Promise<void> {
  const isTask = kind === 'waiting' || kind === 'stuck';
  const recipientIds = [...new Set(personIds)].filter((id) => isTask || id !== context.actor?.id);
  if (recipientIds.length > 0) await noticeRaised.emit(context, { type, recordId, kind, recipientIds });
}
