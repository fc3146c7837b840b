import { sql } from 'drizzle-orm';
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

/** PostgreSQL delivers it to every server when the transaction commits, and merges equal notices. */
export async function announce(db: Db, topic: Topic, audience: Audience): Promise<void> {
  const notices = inSmallParts(audience).map((part) => JSON.stringify({ topic, audience: part } satisfies Notice));
  await db.execute(sql`select pg_notify(${noticeChannel}, notice) from unnest(${sql.param(notices)}::text[]) notice`);
}

export function isInAudience(actor: Actor, audience: Audience): boolean {
  if (audience === 'everyone') return true;
  if ('personIds' in audience) return audience.personIds.includes(actor.id);
  const { permissions, owners } = audience;
  return permissions.some((permission) =>
    owners ? owners.some((owner) => reaches(actor, permission, owner)) : permission in actor.grants,
  );
}
