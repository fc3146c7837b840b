import { and, eq, gt } from 'drizzle-orm';
import type { ExportedList, Snapshot } from '../../../contract/audit';
import type { Context } from '../../platform/access/actor';
import { type Change, recordChange } from '../../platform/changes';
import { lock, secondsFromNow } from '../../platform/database/sql';
import { auditLog } from '../../platform/database/tables';
import { minute } from '../../platform/rate-limit';

const repeatSeconds = 10 * minute;

/** A read changes nothing, so no page but the log's needs to hear of it. */
const audience: Change['audience'] = { personIds: [] };

/** Comes before the download's first byte. `after` says which part of the list goes out, and as what. */
export function recordExport({ db, actor }: Context, list: ExportedList, after: Snapshot): Promise<void> {
  const record = { id: list, name: list };
  return db.transaction((transaction) =>
    recordChange({ db: transaction, actor }, { action: 'export', recordType: 'exports', record, after, audience }),
  );
}

/** Every read calls this. It adds no entry if the same person has a recent one that says the same. */
export function recordBrowsing({ db, actor }: Context, name: string, after: Snapshot): Promise<void> {
  const isSameRead = and(
    eq(auditLog.authorId, actor.id),
    gt(auditLog.at, secondsFromNow(-repeatSeconds)),
    eq(auditLog.recordType, 'sourceTables'),
    eq(auditLog.recordId, name),
    eq(auditLog.after, after),
  );
  return db.transaction(async (transaction) => {
    // A page and its count may arrive together.
    await lock(transaction, `browsing by ${actor.id}`);
    if ((await transaction.$count(auditLog, isSameRead)) > 0) return;
    await recordChange(
      { db: transaction, actor },
      { action: 'browse', recordType: 'sourceTables', record: { id: name, name }, after, audience },
    );
  });
}
