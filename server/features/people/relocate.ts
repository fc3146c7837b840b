import { sql } from 'drizzle-orm';
import type { Reference } from '../../../contract/fields';
import { msg } from '../../../locales/message';
import type { Context } from '../../platform/access/actor';
import { reaches } from '../../platform/access/scope';
import { type Change, recordChanges } from '../../platform/changes';
import { isAnyOf } from '../../platform/database/sql';
import { refusalAt } from '../../platform/refusal';
import { exceedsOwnAccess } from '../roles';
import { refuseIfStrict } from '../settings';
import { mayExtendTo } from './authorize';
import { snapshotOf } from './changes';
import { ownerOf } from './policy';
import { lockPeopleIn } from './queries';
import { ownDepartment } from './refusals';
import { people } from './tables';

/** Moves everybody in some departments to another, by the rules for moving one person. Faults show at `field`. */
export async function relocatePeople(context: Context, fromIds: number[], to: Reference, field: string): Promise<void> {
  const { db, actor } = context;
  const movers = await lockPeopleIn(db, fromIds);
  const owners = [...movers.map(ownerOf), { departmentId: to.id }];
  if (!owners.every((owner) => reaches(actor, 'people.write', owner))) {
    throw refusalAt(field, 'forbidden', msg('people.moveForbidden'));
  }
  if (!movers.every(({ roles }) => mayExtendTo(actor, roles, to.id))) throw exceedsOwnAccess(field);
  if (movers.some(({ id }) => id === actor.id)) await refuseIfStrict(db, field, ownDepartment);

  await db
    .update(people)
    .set({ departmentId: to.id, movedById: actor.id, version: sql`${people.version} + 1` })
    .where(isAnyOf(people.departmentId, fromIds));
  const changes = movers.map(
    (person): Omit<Change, 'audience'> => ({
      action: 'update',
      recordType: 'people',
      record: person,
      before: snapshotOf(person),
      after: snapshotOf({ ...person, department: to }),
    }),
  );
  await recordChanges(context, changes, { permissions: ['people.read'], owners });
}
