import { type SQL, sql } from 'drizzle-orm';
import type { Permission } from '../../../contract/permissions';
import type { Topic } from '../../../contract/topics';
import type { Actor } from '../access/actor';
import { type Owner, reaches } from '../access/scope';
import { inChunks } from '../chunks';
import type { Db } from '../database/open';

export const noticeChannel = 'backdesk';

/**
 * Who hears of a change: everyone, some people, or those who hold one of the permissions over one of the owners. Name
 * the owners from before and after the change, so that a record also leaves the lists that it no longer belongs in.
 * Without owners, a permission counts whatever its scope.
 */
export type Audience = 'everyone' | { personIds: number[] } | { permissions: Permission[]; owners?: Owner[] };

export interface Notice {
  topic: Topic;
  audience: Audience;
}

/** A notice holds 8,000 bytes at most. */
const peoplePerNotice = 100;

function inSmallParts(audience: Audience): Audience[] {
  if (audience === 'everyone') return [audience];
  if ('personIds' in audience) return inChunks(audience.personIds, peoplePerNotice).map((personIds) => ({ personIds }));
  const { permissions, owners } = audience;
  return owners ? inChunks(owners, peoplePerNotice).map((some) => ({ permissions, owners: some })) : [audience];
}

/** The statement that sends them. PostgreSQL delivers them to every server on commit, and merges equal ones. */
export function notifyStatement(notices: Notice[]): SQL {
  const payloads = notices.flatMap(({ topic, audience }) =>
    inSmallParts(audience).map((part) => JSON.stringify({ topic, audience: part } satisfies Notice)),
  );
  return sql`select pg_notify(${noticeChannel}, payload) from unnest(${sql.param(payloads)}::text[]) payload`;
}

export async function announce(db: Db, topics: Topic | Topic[], audience: Audience): Promise<void> {
  await db.execute(notifyStatement([topics].flat().map((topic) => ({ topic, audience }))));
}

export function isInAudience(actor: Actor, audience: Audience): boolean {
  if (audience === 'everyone') return true;
  if ('personIds' in audience) return audience.personIds.includes(actor.id);
  const { permissions, owners } = audience;
  return permissions.some((permission) =>
    owners ? owners.some((owner) => reaches(actor, permission, owner)) : permission in actor.grants,
  );
}
