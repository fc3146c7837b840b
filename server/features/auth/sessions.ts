import { and, desc, eq, gt, type SQL, sql } from 'drizzle-orm';
import type { Session } from '../../../contract/auth';
import type { Reference } from '../../../contract/fields';
import type { List } from '../../../contract/lists';
import type { Context } from '../../platform/access/actor';
import { type Change, recordChange } from '../../platform/changes';
import type { Db } from '../../platform/database/open';
import { offsetOf, only, type Paging, secondsFromNow } from '../../platform/database/sql';
import { announce } from '../../platform/events/notices';
import { minute } from '../../platform/rate-limit';
import { notFound } from '../../platform/refusal';
import { departmentsHeadedBy, withAllBelow } from '../department-tree';
import { people } from '../people';
import { type RoleRow, rolesHeldBy } from '../roles';
import { sessions } from './tables';
import { sessionSeconds } from './token';

interface Device {
  userAgent: string;
  address: string;
}

const isLive: SQL | undefined = and(
  gt(sessions.expiresAt, sql`now()`),
  sql`exists (select from ${people} where ${and(
    eq(people.id, sessions.personId),
    eq(people.signInEpoch, sessions.signInEpoch),
    eq(people.active, true),
  )})`,
);

function changeOf(action: 'signIn' | 'signOut', { id, name }: Reference): Change {
  return { action, recordType: 'sessions', record: { id, name }, audience: { personIds: [id] } };
}

export async function startSession(
  db: Db,
  person: Reference & { signInEpoch: number },
  device: Device,
): Promise<string> {
  const session = {
    ...device,
    personId: person.id,
    signInEpoch: person.signInEpoch,
    expiresAt: secondsFromNow(sessionSeconds),
  };
  const { id } = only(await db.insert(sessions).values(session).returning({ id: sessions.id }));
  await recordChange({ db, actor: person }, { ...changeOf('signIn', person), after: { ...device } });
  return id;
}

/** A live session's person, with what decides their access. */
export interface SessionHolder extends Reference {
  roles: RoleRow[];
  /** The departments that they belong to or head, and all below those. */
  departmentIds: number[];
}

/** Every request begins with this, so it is one query that is built once. It notes the use once a minute. */
export function prepareResumeSession(db: Db): (id: string) => Promise<SessionHolder | undefined> {
  const query = db
    .select({
      id: people.id,
      name: people.name,
      roles: rolesHeldBy(people.id),
      departmentIds: withAllBelow(sql`${departmentsHeadedBy(people.id)} || ${people.departmentId}`),
      wasIdle: sql<boolean>`${sessions.lastSeenAt} < ${secondsFromNow(-minute)}`,
    })
    .from(sessions)
    .innerJoin(people, eq(people.id, sessions.personId))
    .where(and(eq(sessions.id, sql.placeholder('id')), isLive))
    // Naming a statement is the connection's job.
    .prepare('');

  return async (id) => {
    const [holder] = await query.execute({ id });
    if (holder?.wasIdle) await db.update(sessions).set({ lastSeenAt: sql`now()` }).where(eq(sessions.id, id));
    return holder;
  };
}

export async function listSessions({ db, actor }: Context, paging: Paging): Promise<List<Session>> {
  const where = and(eq(sessions.personId, actor.id), isLive);
  const [rows, total] = await Promise.all([
    db
      .select()
      .from(sessions)
      .where(where)
      .orderBy(desc(sessions.createdAt))
      .limit(paging.pageSize)
      .offset(offsetOf(paging)),
    db.$count(sessions, where),
  ]);
  const items = rows.map((row) => ({
    ...row,
    current: row.id === actor.sessionId,
    createdAt: row.createdAt.toISOString(),
    lastSeenAt: row.lastSeenAt.toISOString(),
  }));
  return { items, total };
}

export async function endSession(context: Context, id: string): Promise<void> {
  const { db, actor } = context;
  const [device] = await db
    .delete(sessions)
    .where(and(eq(sessions.id, id), eq(sessions.personId, actor.id)))
    .returning({ userAgent: sessions.userAgent, address: sessions.address });
  if (!device) throw notFound();
  await recordChange(context, { ...changeOf('signOut', actor), before: device });
  await announce(db, 'me', { personIds: [actor.id] });
}
