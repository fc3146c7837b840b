import type { AuditAction, Snapshot } from '../../contract/audit';
import type { RecordType } from '../../contract/topics';
import type { ChangeContext } from './access/actor';
import { auditLog } from './database/tables';
import { type Audience, announce } from './events/notices';

export interface Change {
  action: AuditAction;
  recordType: RecordType;
  record: { id: number | string; name: string };
  /** As a person would read them: names rather than ids. */
  before?: Snapshot;
  after?: Snapshot;
  audience: Audience;
}

/** Every write ends with this, in its own transaction: it is audited, and open pages hear of it. */
export async function recordChange({ db, actor }: ChangeContext, change: Change): Promise<void> {
  const { record, audience, ...entry } = change;
  await db.insert(auditLog).values({
    ...entry,
    authorId: actor?.id,
    authorName: actor?.name,
    recordId: String(record.id),
    recordName: record.name,
  });
  await announce(db, change.recordType, audience);
  await announce(db, 'audit', { permissions: ['audit.read'] });
}
