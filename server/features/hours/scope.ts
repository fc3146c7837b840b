import { and, type SQL } from 'drizzle-orm';
import type { Context } from '../../platform/access/actor';
import { inScope } from '../../platform/access/scope';
import { isAnyOf } from '../../platform/database/sql';
import { findWithAllBelow } from '../department-tree';
import { people } from '../people';

/** The people whose hours the actor may read: of a department and all below it, or of any. */
export async function workersReadableBy({ db, actor }: Context, departmentId?: number): Promise<SQL | undefined> {
  return and(
    inScope(actor, 'hours.read', { personId: people.id, departmentId: people.departmentId }),
    departmentId ? isAnyOf(people.departmentId, await findWithAllBelow(db, [departmentId])) : undefined,
  );
}
