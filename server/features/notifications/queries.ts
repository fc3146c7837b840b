import { and, desc, eq, getTableColumns, isNull, type SQL } from 'drizzle-orm';
import type { List } from '../../../contract/lists';
import type { MailFailure, Notification } from '../../../contract/notifications';
import type { Language } from '../../../locales/languages';
import type { Context } from '../../platform/access/actor';
import type { Db } from '../../platform/database/open';
import { offsetOf, type Paging } from '../../platform/database/sql';
import { withSummaries } from '../approvals';
import { people } from '../people';
import { mailFailures, notifications } from './tables';
import { describe } from './texts';

type Reader = Context & { language: Language };

export type ShownNotification = Notification & { isReadable: boolean };

/** The reader's own, newest first. */
export async function findNotifications(
  reader: Reader,
  where: SQL | undefined,
  paging: Paging,
): Promise<ShownNotification[]> {
  const rows = await reader.db
    .select({ ...getTableColumns(notifications), authorName: people.name })
    .from(notifications)
    .leftJoin(people, eq(people.id, notifications.authorId))
    .where(and(eq(notifications.personId, reader.actor.id), where))
    .orderBy(desc(notifications.id))
    .limit(paging.pageSize)
    .offset(offsetOf(paging));
  const requests = new Map((await withSummaries(reader, rows)).map((row) => [row.id, row]));
  return rows.map((row) => ({
    ...row,
    ...describe(row, requests.get(row.id), reader.language),
    createdAt: row.createdAt.toISOString(),
    isRead: row.readAt !== null,
    isReadable: requests.has(row.id),
  }));
}

export function countUnread({ db, actor }: Context): Promise<number> {
  return db.$count(notifications, and(eq(notifications.personId, actor.id), isNull(notifications.readAt)));
}

export async function listNotifications(
  reader: Reader,
  paging: Paging,
): Promise<List<Notification> & { unread: number }> {
  return {
    items: await findNotifications(reader, undefined, paging),
    total: await reader.db.$count(notifications, eq(notifications.personId, reader.actor.id)),
    unread: await countUnread(reader),
  };
}

export async function listMailFailures(db: Db, paging: Paging): Promise<List<MailFailure>> {
  const rows = await db
    .select({ ...getTableColumns(mailFailures), person: { id: people.id, name: people.name } })
    .from(mailFailures)
    .innerJoin(people, eq(people.id, mailFailures.personId))
    .orderBy(desc(mailFailures.lastAt), people.id)
    .limit(paging.pageSize)
    .offset(offsetOf(paging));
  const items = rows.map(({ firstAt, lastAt, retryAt, ...row }) => ({
    ...row,
    firstAt: firstAt.toISOString(),
    lastAt: lastAt.toISOString(),
    retryAt: retryAt?.toISOString() ?? null,
  }));
  return { items, total: await db.$count(mailFailures) };
}
