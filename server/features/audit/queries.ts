import { and, asc, desc, eq, gte, lt, or, type SQL, sql } from 'drizzle-orm';
import type { AuditQuery } from '../../../contract/audit';
import type { List } from '../../../contract/lists';
import type { Db } from '../../platform/database/open';
import { contains, offsetOf } from '../../platform/database/sql';
import { auditLog } from '../../platform/database/tables';

export type AuditRow = typeof auditLog.$inferSelect;

function matching({ q, authorId, recordType, recordId, from, to }: AuditQuery, timeZone: string): SQL | undefined {
  const startOf = (day: SQL): SQL => sql`(${day})::timestamp at time zone ${timeZone}`;
  return and(
    q ? or(contains(auditLog.recordName, q), contains(auditLog.authorName, q)) : undefined,
    authorId ? eq(auditLog.authorId, authorId) : undefined,
    recordType ? eq(auditLog.recordType, recordType) : undefined,
    recordId ? eq(auditLog.recordId, recordId) : undefined,
    from ? gte(auditLog.at, startOf(sql`${from}::date`)) : undefined,
    to ? lt(auditLog.at, startOf(sql`${to}::date + 1`)) : undefined,
  );
}

export async function listEntries(db: Db, query: AuditQuery, timeZone: string): Promise<List<AuditRow>> {
  const where = matching(query, timeZone);
  const direction = query.order === 'asc' ? asc : desc;
  const [items, total] = await Promise.all([
    db
      .select()
      .from(auditLog)
      .where(where)
      .orderBy(direction(auditLog.at), direction(auditLog.id))
      .limit(query.pageSize)
      .offset(offsetOf(query)),
    db.$count(auditLog, where),
  ]);
  return { items, total };
}
