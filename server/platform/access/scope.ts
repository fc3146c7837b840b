import { type SQL, type SQLWrapper, sql } from 'drizzle-orm';
import type { Permission } from '../../../contract/permissions';
import { isAnyOf } from '../database/sql';
import type { Actor } from './actor';

/** Whose a record is, which decides the scopes that it falls in. */
export interface Owner {
  personId?: number | null;
  departmentId?: number | null;
}

export interface OwnerColumns {
  personId?: SQLWrapper;
  departmentId: SQLWrapper;
}

/** Whether the actor holds `permission` over one record. `inScope` is the same rule in SQL. */
export function reaches(actor: Actor, permission: Permission, { personId, departmentId }: Owner): boolean {
  switch (actor.grants[permission]) {
    case 'all':
      return true;
    case 'departments':
      return personId === actor.id || (departmentId != null && actor.departmentIds.has(departmentId));
    case 'own':
      return personId === actor.id;
    case undefined:
      return false;
  }
}

/** The condition for the rows over which the actor holds `permission`. */
export function inScope(actor: Actor, permission: Permission, { personId, departmentId }: OwnerColumns): SQL {
  const isOwn = personId ? sql`${personId} = ${actor.id}` : sql`false`;
  switch (actor.grants[permission]) {
    case 'all':
      return sql`true`;
    case 'departments':
      return sql`(${isOwn} or ${isAnyOf(departmentId, actor.departmentIds)})`;
    case 'own':
      return isOwn;
    case undefined:
      return sql`false`;
  }
}

/** A record's `can`: the actions whose rule holds. */
export function allowedActions<Action extends string>(rules: Record<Action, boolean>): Action[] {
  return (Object.keys(rules) as Action[]).filter((action) => rules[action]);
}
