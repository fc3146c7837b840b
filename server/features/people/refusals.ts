import { msg } from '../../../locales/message';
import { refuseViolations } from '../../platform/database/errors';
import { Refusal, refusalAt } from '../../platform/refusal';

export function mobileProtected(): Refusal {
  return refusalAt('mobile', 'exceedsOwnAccess', msg('people.mobileProtected'));
}

export const ownDepartment = msg('people.ownDepartment');

export function departmentOutOfScope(): Refusal {
  return refusalAt('departmentId', 'forbidden', msg('people.departmentOutOfScope'));
}

export function sortForbidden(): Refusal {
  return refusalAt('sort', 'forbidden', msg('people.sortForbidden'));
}

export function unknownRole(): Refusal {
  return refusalAt('roleIds', 'invalid', msg('people.unknownRole'));
}

export function lastAdministrator(): Refusal {
  return new Refusal('lastAdministrator', msg('people.lastAdministrator'));
}

export const refusePersonViolations = refuseViolations({
  people_mobile_unique: () => refusalAt('mobile', 'duplicate', msg('people.mobileTaken')),
  people_staff_number_unique: () => refusalAt('staffNumber', 'duplicate', msg('people.staffNumberTaken')),
  people_email_unique: () => refusalAt('email', 'duplicate', msg('people.emailTaken')),
  people_department_exists: () => refusalAt('departmentId', 'invalid', msg('people.departmentGone')),
});
