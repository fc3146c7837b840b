import { sql } from 'drizzle-orm';
import type { AuditAction, Snapshot } from '../../contract/audit';
import type { RecordType } from '../../contract/topics';
import type { ChangeContext } from './access/actor';
import { inChunks } from './chunks';
import { insertByColumn } from './database/bulk';
import { auditLog } from './database/tables';
import { type Audience, notifyStatement } from './events/notices';

export interface Change {
  action: AuditAction;
  recordType: RecordType;
  record: { id: number | string; name: string };
  /** Another record goes by name and id, a file also by hash. `contract/record-types.ts` must list each field. */
  before?: Snapshot;
  after?: Snapshot;
  audience: Audience;
}

const entriesPerInsert = 1000;

/** Adds unchanged fields to both snapshots, such as the record that this one belongs to. */
export function withFields<Some extends Pick<Change, 'before' | 'after'>>(change: Some, fields: Snapshot): Some {
  const { before, after } = change;
  return { ...change, before: before && { ...before, ...fields }, after: after && { ...after, ...fields } };
}

/** Every write ends with this, in its own transaction: it is audited, and open pages hear of it. */
export function recordChange(context: ChangeContext, { audience, ...entry }: Change): Promise<void> {
  return recordChanges(context, [entry], audience);
}

/** The same for many records at once. */
export async function recordChanges(
  { db, actor }: ChangeContext,
  changes: Omit<Change, 'audience'>[],
  audience: Audience,
): Promise<void> {
  if (changes.length === 0) return;
  const entries = changes.map(({ action, recordType, record, before, after }) => ({
    ...{ action, recordType, before, after },
    authorId: actor?.id,
    authorName: actor?.name,
    recordId: String(record.id),
    recordName: record.name,
  }));
  const topics = new Set(changes.map(({ recordType }) => recordType));
  const notify = notifyStatement([
    ...[...topics].map((topic) => ({ topic, audience })),
    { topic: 'audit', audience: { permissions: ['audit.read'] } },
  ]);
  for (const [index, chunk] of inChunks(entries, entriesPerInsert).entries()) {
    const insert = insertByColumn(auditLog, chunk);
    await db.execute(index === 0 ? sql`with logged as (${insert}) ${notify}` : insert);
  }
}
