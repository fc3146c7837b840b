import { permissions } from '../../../contract/permissions';
import type { Actor, ChangeContext, Context } from '../../platform/access/actor';
import type { Db } from '../../platform/database/open';

/** A command on the server may do everything, and is nobody in the audit log. */
const operator: Actor = {
  id: 0,
  name: '',
  sessionId: '',
  grants: Object.fromEntries(permissions.map((permission) => [permission, 'all'])),
  departmentIds: new Set(),
};

export function asOperator(db: Db): Context {
  return { db, actor: operator };
}

export function authorOf({ db, actor }: Context): ChangeContext {
  return { db, actor: actor === operator ? null : actor };
}
