import { and, eq, inArray } from 'drizzle-orm';
import type { AuditAction, Snapshot } from '../../../contract/audit';
import type { RoleChanges, RoleFields } from '../../../contract/roles';
import type { Context } from '../../platform/access/actor';
import { type Change, recordChange } from '../../platform/changes';
import type { Db } from '../../platform/database/open';
import { only } from '../../platform/database/sql';
import { type Audience, announce } from '../../platform/events/notices';
import { notFound, requireVersion } from '../../platform/refusal';
import { mayChange, mayPutInRole, presentRole } from './policy';
import { approvingRoles, lockRole, type RoleRecord } from './queries';
import { builtInRoleIsFixed, exceedsOwnAccess, refuseRoleViolations, roleApproves } from './refusals';
import { type RoleRow, roleHolders, roles } from './tables';

const roleReaders: Audience = { permissions: ['roles.assign', 'roles.manage'] };

function snapshotOf({ name, description, grants }: RoleRow): Snapshot {
  return { name, description, grants };
}

function changeOf(action: AuditAction, role: RoleRow): Change {
  return { action, recordType: 'roles', record: role, audience: roleReaders };
}

async function lockForChange({ db, actor }: Context, id: number): Promise<RoleRecord> {
  const role = await lockRole(db, id);
  if (!role) throw notFound();
  if (role.builtIn) throw builtInRoleIsFixed();
  if (!mayChange(actor, role)) throw exceedsOwnAccess('grants');
  return role;
}

export async function createRole(context: Context, fields: RoleFields): Promise<RoleRecord> {
  if (!mayPutInRole(context.actor, fields.grants, 0)) throw exceedsOwnAccess('grants');

  const role = only(await context.db.insert(roles).values(fields).returning().catch(refuseRoleViolations));
  await recordChange(context, { ...changeOf('create', role), after: snapshotOf(role) });
  return { ...role, holders: 0 };
}

export async function updateRole(context: Context, id: number, changes: RoleChanges): Promise<RoleRecord> {
  const { db, actor } = context;
  const before = await lockForChange(context, id);
  requireVersion(presentRole(actor, before), changes.version);
  if (changes.grants && !mayPutInRole(actor, changes.grants, before.holders)) throw exceedsOwnAccess('grants');

  const update = db
    .update(roles)
    .set({ ...changes, version: before.version + 1 })
    .where(eq(roles.id, id));
  const after = only(await update.returning().catch(refuseRoleViolations));
  await recordChange(context, { ...changeOf('update', after), before: snapshotOf(before), after: snapshotOf(after) });
  await announce(db, 'me', 'everyone');
  if (after.name !== before.name) await announce(db, 'people', { permissions: ['people.read'] });
  return { ...after, holders: before.holders };
}

export async function deleteRole(context: Context, id: number): Promise<void> {
  const role = await lockForChange(context, id);
  if (await context.db.$count(roles, and(eq(roles.id, id), inArray(roles.id, approvingRoles)))) throw roleApproves();

  await context.db.delete(roles).where(eq(roles.id, id)).catch(refuseRoleViolations);
  await recordChange(context, { ...changeOf('delete', role), before: snapshotOf(role) });
}

/** Part of a change to the person, and audited with it. The list of roles shows how many hold each. */
export async function setRoles(db: Db, personId: number, held: RoleRow[]): Promise<void> {
  await db.delete(roleHolders).where(eq(roleHolders.personId, personId));
  if (held.length > 0) await db.insert(roleHolders).values(held.map(({ id }) => ({ personId, roleId: id })));
  await announce(db, 'roles', roleReaders);
}

/** Part of the creation of these people, and audited with it. */
export async function addHolders(db: Db, role: RoleRow, personIds: number[]): Promise<void> {
  await db.insert(roleHolders).values(personIds.map((personId) => ({ personId, roleId: role.id })));
  await announce(db, 'roles', roleReaders);
}
