import { departmentLimits } from '../../../contract/limits';
import { msg } from '../../../locales/message';
import { refuseViolations } from '../../platform/database/errors';
import { Refusal, refusalAt } from '../../platform/refusal';

export function unknownDepartment(field: string): Refusal {
  return refusalAt(field, 'invalid', msg('departments.unknownDepartment'));
}

export function parentOutOfScope(): Refusal {
  return refusalAt('parentId', 'forbidden', msg('departments.parentOutOfScope'));
}

export function cycle(): Refusal {
  return refusalAt('parentId', 'invalid', msg('departments.cycle'));
}

export const ownChain = msg('departments.ownChain');

export function tooDeep(): Refusal {
  return refusalAt('parentId', 'limitReached', msg('departments.tooDeep', { limit: departmentLimits.depth }));
}

export function tooMany(): Refusal {
  return new Refusal('limitReached', msg('departments.tooMany', { limit: departmentLimits.count }));
}

export function branchChanged(current: unknown): Refusal {
  return new Refusal('stale', msg('departments.branchChanged'), { current });
}

export function destinationNeeded(): Refusal {
  return refusalAt('moveTo', 'inUse', msg('departments.destinationNeeded'));
}

export const refuseDepartmentViolations = refuseViolations({
  departments_name_unique: () => refusalAt('name', 'duplicate', msg('departments.nameTaken')),
});
