import { eq } from 'drizzle-orm';
import { alias } from 'drizzle-orm/pg-core';
import type { TimelineEntry } from '../../../contract/payments';
import type { Context } from '../../platform/access/actor';
import type { Db } from '../../platform/database/open';
import { people } from '../people';
import { paymentEvents } from './tables';

const represented = alias(people, 'represented');

export async function addToTimeline(
  { db, actor }: Context,
  event: Pick<typeof paymentEvents.$inferInsert, 'paymentId' | 'action' | 'onBehalfOfId' | 'comment'>,
): Promise<void> {
  await db.insert(paymentEvents).values({ ...event, authorId: actor.id });
}

export async function listTimeline(db: Db, paymentId: number): Promise<TimelineEntry[]> {
  const { id, at, action, comment } = paymentEvents;
  const rows = await db
    .select({
      ...{ id, at, action, comment },
      author: { id: people.id, name: people.name },
      onBehalfOf: { id: represented.id, name: represented.name },
    })
    .from(paymentEvents)
    .innerJoin(people, eq(people.id, paymentEvents.authorId))
    .leftJoin(represented, eq(represented.id, paymentEvents.onBehalfOfId))
    .where(eq(paymentEvents.paymentId, paymentId))
    .orderBy(id);
  return rows.map((row) => ({ ...row, at: row.at.toISOString() }));
}
