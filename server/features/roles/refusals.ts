import { msg } from '../../../locales/message';
import { refuseViolations } from '../../platform/database/errors';
import { Refusal, refusalAt } from '../../platform/refusal';

export function exceedsOwnAccess(field: string): Refusal {
  return refusalAt(field, 'exceedsOwnAccess', msg('roles.exceedsOwnAccess'));
}

export function builtInRoleIsFixed(): Refusal {
  return new Refusal('forbidden', msg('roles.builtInRoleIsFixed'));
}

function roleInUse(): Refusal {
  return new Refusal('inUse', msg('roles.roleInUse'));
}

export function roleApproves(): Refusal {
  return new Refusal('inUse', msg('roles.roleApproves'));
}

export const refuseRoleViolations = refuseViolations({
  role_holders_role_exists: roleInUse,
  roles_name_unique: () => refusalAt('name', 'duplicate', msg('roles.nameTaken')),
});
