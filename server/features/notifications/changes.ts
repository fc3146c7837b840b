import { and, eq, inArray, isNull, lt, type SQL, sql } from 'drizzle-orm';
import type { NoticeKind } from '../../../contract/choices';
import { notificationLimits } from '../../../contract/limits';
import type { ChangeContext } from '../../platform/access/actor';
import type { Db } from '../../platform/database/open';
import { secondsFromNow } from '../../platform/database/sql';
import { announce } from '../../platform/events/notices';
import { day } from '../../platform/rate-limit';
import type { ApprovalNotice, RecordKey } from '../approvals';
import { mailQueue } from './delivery';
import { mailDueFor } from './preferences';
import { mailFailures, notifications } from './tables';

const tasks: NoticeKind[] = ['waiting', 'nudge', 'reminder', 'stuck'];

/** Runs in the change's transaction, so that notifications exist exactly if the change commits. */
export async function addNotifications({ db, actor }: ChangeContext, notice: ApprovalNotice): Promise<void> {
  const { kind, type, recordId, recipientIds } = notice;
  const { rows } = await db.execute<{ personId: number; isDue: boolean | null }>(sql`
    insert into ${notifications} (person_id, kind, type, record_id, author_id, mail_due_at)
    select recipient, ${kind}, ${type}, ${recordId}, ${actor?.id ?? null}, ${mailDueFor(sql`recipient`)}
    from unnest(${sql.param(recipientIds)}::integer[]) recipient
    returning person_id as "personId", mail_due_at <= now() as "isDue"`);
  await announce(db, 'notifications', { personIds: recipientIds });
  await mailQueue.add(
    db,
    rows.filter(({ isDue }) => isDue).map(({ personId }) => ({ personId })),
  );
}

/** Rows that another transaction holds are left to it: it is reading or mailing them, and waiting could deadlock. */
export async function markAsRead(db: Db, where: SQL | undefined): Promise<void> {
  const unread = db
    .select({ id: notifications.id })
    .from(notifications)
    .where(and(isNull(notifications.readAt), where))
    .for('no key update', { skipLocked: true });
  const read = await db
    .update(notifications)
    .set({ readAt: sql`now()`, mailDueAt: null })
    .where(inArray(notifications.id, unread))
    .returning({ personId: notifications.personId });
  if (read.length > 0)
    await announce(db, 'notifications', { personIds: [...new Set(read.map((row) => row.personId))] });
}

/** Nobody is asked, by the bell or by mail, for a step that no longer waits for them. */
export function settleTasks({ db }: ChangeContext, { type, recordId }: RecordKey): Promise<void> {
  return markAsRead(
    db,
    and(eq(notifications.type, type), eq(notifications.recordId, recordId), inArray(notifications.kind, tasks)),
  );
}

export async function forgetOldNotifications(db: Db): Promise<void> {
  await db.delete(notifications).where(lt(notifications.createdAt, secondsFromNow(-notificationLimits.keptDays * day)));
  await db
    .delete(mailFailures)
    .where(and(isNull(mailFailures.retryAt), lt(mailFailures.lastAt, secondsFromNow(-7 * day))));
}
