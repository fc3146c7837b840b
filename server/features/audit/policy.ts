import type { AuditEntry, Snapshot } from '../../../contract/audit';
import type { Permission } from '../../../contract/permissions';
import type { RecordType } from '../../../contract/topics';
import type { Actor } from '../../platform/access/actor';
import type { AuditRow } from './queries';

/** Fields that have a permission of their own. The log spans the company, so its reader needs that for everyone. */
const guardedFields: Partial<Record<RecordType, Record<string, Permission>>> = {
  people: { mobile: 'people.mobile.read', grade: 'people.grade.read' },
  payments: Object.fromEntries(
    ['purpose', 'amount', 'payee', 'account', 'bankReference', 'receipts', 'comment'].map((field) => [
      field,
      'payments.read',
    ]),
  ),
  timesheets: { entries: 'hours.read', minutes: 'hours.read', comment: 'hours.read' },
  budgetLines: { amount: 'budgets.read' },
};

function visiblePart(actor: Actor, recordType: RecordType, snapshot: Snapshot | null): Snapshot | null {
  const isVisible = (field: string): boolean => {
    const guard = recordType === 'sourceRows' ? 'data.read' : guardedFields[recordType]?.[field];
    return !guard || actor.grants[guard] === 'all';
  };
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
