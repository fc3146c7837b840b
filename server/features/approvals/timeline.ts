import { and, eq, type SQL, type SQLWrapper, sql } from 'drizzle-orm';
import type { TimelineEntry } from '../../../contract/approvals';
import type { NoticeKind } from '../../../contract/choices';
import type { Reference } from '../../../contract/fields';
import type { ChangeContext } from '../../platform/access/actor';
import type { Owner } from '../../platform/access/scope';
import type { Db } from '../../platform/database/open';
import type { Audience } from '../../platform/events/notices';
import { isInForce } from '../delegations';
import { notify } from './notices';
import { typeNamed } from './registry';
import { events, type RecordKey } from './tables';

type NewEvent = Pick<typeof events.$inferInsert, 'action' | 'onBehalfOfId' | 'fromId' | 'toId' | 'comment'>;

const server: Reference = { id: 0, name: 'Backdesk' };

function isEventOf({ type, recordId }: RecordKey): SQL | undefined {
  return and(eq(events.type, type), eq(events.recordId, recordId));
}

export function referenceTo(personId: SQLWrapper): SQL<Reference | null> {
  return sql`(select json_build_object('id', id, 'name', name) from people named where named.id = ${personId})`;
}

export async function addToTimeline({ db, actor }: ChangeContext, key: RecordKey, event: NewEvent): Promise<void> {
  await db.insert(events).values({ ...event, type: key.type, recordId: key.recordId, authorId: actor?.id });
}

export async function listTimeline(db: Db, key: RecordKey): Promise<TimelineEntry[]> {
  const { id, at, action, comment } = events;
  const rows = await db
    .select({
      ...{ id, at, action, comment },
      author: referenceTo(events.authorId),
      onBehalfOf: referenceTo(events.onBehalfOfId),
      from: referenceTo(events.fromId),
      to: referenceTo(events.toId),
    })
    .from(events)
    .where(isEventOf(key))
    .orderBy(id);
  return rows.map((row) => ({ ...row, at: row.at.toISOString(), author: row.author ?? server }));
}

/** Call this when a record is deleted without ever having been submitted. */
export async function deleteTimeline(db: Db, key: RecordKey): Promise<void> {
  await db.delete(events).where(isEventOf(key));
}

export async function findCopiedIn(db: Db, key: RecordKey): Promise<number[]> {
  const copies = await db
    .select({ toId: events.toId })
    .from(events)
    .where(and(isEventOf(key), eq(events.action, 'copy')));
  return copies.flatMap(({ toId }) => toId ?? []);
}

/** Notifies the requester, and those who are copied in, of a request's outcome. */
export async function notifyOutcome(
  context: ChangeContext,
  round: RecordKey & { requesterId: number },
  kind: NoticeKind,
): Promise<void> {
  await notify(context, round, kind, [round.requesterId, ...(await findCopiedIn(context.db, round))]);
}

/** Whoever may read a submitted record: through their scope over its `owners`, or because it has come before them. */
export async function audienceOf(db: Db, key: RecordKey, owners: Owner[]): Promise<Audience> {
  const open = sql`approval_steps step join approval_rounds round on round.id = round_id
    and round.type = ${key.type} and round.record_id = ${key.recordId} and outcome is null and state = 'current'`;
  const { rows } = await db.execute<{ personId: number | null }>(sql`
    select unnest(array[author_id, on_behalf_of_id, to_id]) as "personId" from ${events} where ${isEventOf(key)}
    union select approver_id from ${open}
    union select delegate_id from ${open} join delegations using (approver_id) where ${isInForce}
    union select person_id from ${open} join role_holders using (role_id)`);
  return { permissions: [typeNamed(key.type).readPermission], owners: [...owners, ...rows] };
}
