import type { AuditEntry, Snapshot } from '../../../contract/audit';
import type { RecordType } from '../../../contract/topics';
import type { Actor } from '../../platform/access/actor';
import { permissionsFor } from './fields';
import type { AuditRow } from './queries';

/** The log spans the company, so its reader needs a field's permissions for everyone. */
function visiblePart(actor: Actor, recordType: RecordType, snapshot: Snapshot | null): Snapshot | null {
  const isVisible = (field: string): boolean =>
    permissionsFor(recordType, field)?.every((permission) => actor.grants[permission] === 'all') ?? false;
  return snapshot && Object.fromEntries(Object.entries(snapshot).filter(([field]) => isVisible(field)));
}

export function presentEntry(actor: Actor, { authorId, authorName, ...entry }: AuditRow): AuditEntry {
  return {
    ...entry,
    at: entry.at.toISOString(),
    author: authorId === null || authorName === null ? null : { id: authorId, name: authorName },
    before: visiblePart(actor, entry.recordType, entry.before),
    after: visiblePart(actor, entry.recordType, entry.after),
  };
}
