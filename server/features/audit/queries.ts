import { and, asc, desc, eq, gte, inArray, lt, lte, max, or, type SQL, sql } from 'drizzle-orm';
import type { AuditQuery } from '../../../contract/audit';
import type { List, Unpaged } from '../../../contract/lists';
import { batchSize } from '../../platform/database/batches';
import type { Db } from '../../platform/database/open';
import { planEachTime } from '../../platform/database/prepared';
import { contains, offsetOf, only } from '../../platform/database/sql';
import { auditLog } from '../../platform/database/tables';

export type AuditRow = typeof auditLog.$inferSelect;

function matching(query: Unpaged<AuditQuery>, timeZone: string): SQL | undefined {
  const { q, ids, authorId, recordType, recordId, from, to } = query;
  const startOf = (day: SQL): SQL => sql`(${day})::timestamp at time zone ${timeZone}`;
  return and(
    sql`true ${planEachTime}`,
    q ? or(contains(auditLog.recordName, q), contains(auditLog.authorName, q)) : undefined,
    ids && inArray(auditLog.id, ids),
    authorId ? eq(auditLog.authorId, authorId) : undefined,
    recordType ? eq(auditLog.recordType, recordType) : undefined,
    recordId ? eq(auditLog.recordId, recordId) : undefined,
    from ? gte(auditLog.at, startOf(sql`${from}::date`)) : undefined,
    to ? lt(auditLog.at, startOf(sql`${to}::date + 1`)) : undefined,
  );
}

function orderOf({ order }: Unpaged<AuditQuery>): SQL[] {
  return [auditLog.at, auditLog.id].map(order === 'asc' ? asc : desc);
}

export async function listEntries(db: Db, query: AuditQuery, timeZone: string): Promise<List<AuditRow>> {
  const where = matching(query, timeZone);
  const [items, total] = await Promise.all([
    db
      .select()
      .from(auditLog)
      .where(where)
      .orderBy(...orderOf(query))
      .limit(query.pageSize)
      .offset(offsetOf(query)),
    db.$count(auditLog, where),
  ]);
  return { items, total };
}

/** Streams only the entries that exist now, so that an export of the log doesn't include its own entry. */
export async function streamEntries(
  db: Db,
  query: Unpaged<AuditQuery>,
  timeZone: string,
): Promise<AsyncIterable<AuditRow>> {
  const newest = only(await db.select({ id: max(auditLog.id) }).from(auditLog));
  return readAll(db, query, and(matching(query, timeZone), lte(auditLog.id, newest.id ?? 0)));
}

/** The log can be too long to list its ids first. As entries never change, each batch goes on from the last one. */
async function* readAll(db: Db, query: Unpaged<AuditQuery>, where: SQL | undefined): AsyncGenerator<AuditRow> {
  const follows = query.order === 'asc' ? sql`>` : sql`<`;
  // Its time is looked up again, as a Date has lost the microseconds.
  const after = ({ id }: AuditRow): SQL =>
    sql`(${auditLog.at}, ${auditLog.id}) ${follows} ((select last.at from audit_log last where last.id = ${id}), ${id})`;

  let last: AuditRow | undefined;
  do {
    const batch = await db
      .select()
      .from(auditLog)
      .where(and(where, last && after(last)))
      .orderBy(...orderOf(query))
      .limit(batchSize);
    yield* batch;
    last = batch[batchSize - 1];
  } while (last);
}
