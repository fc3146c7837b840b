import type { PersonAction, PersonFields } from '../../../contract/people';
import { listGrants } from '../../../contract/permissions';
import type { Actor } from '../../platform/access/actor';
import { holdsAllOf } from '../../platform/access/grants';
import { reaches } from '../../platform/access/scope';
import { fieldForbidden, forbidden } from '../../platform/refusal';
import { exceedsOwnAccess, type RoleRow } from '../roles';
import { actionsOn, holdingOf, type Position, presentPerson } from './policy';
import type { PersonRecord } from './queries';
import { departmentOutOfScope, mobileProtected } from './refusals';

/** A person's fields, with their roles looked up. */
export type Draft = Omit<PersonFields, 'roleIds'> & { roles: RoleRow[] };

export function requireAction(actor: Actor, person: PersonRecord, action: PersonAction): void {
  if (!actionsOn(actor, person).includes(action)) throw forbidden();
}

function requireMayPlace(actor: Actor, departmentId: number | null): void {
  if (!reaches(actor, 'people.write', { departmentId })) throw departmentOutOfScope();
}

function requireMayGrant(actor: Actor, position: Position): void {
  if (!holdsAllOf(actor, holdingOf(position))) throw exceedsOwnAccess('roleIds');
}

/** Putting somebody in a department, or at its head, gives them their `departments` grants over it. */
export function mayExtendTo(actor: Actor, roles: RoleRow[], departmentId: number | null): boolean {
  const { grants, ownDepartmentIds } = holdingOf({ departmentId, roles, headedDepartmentIds: [] });
  const gained = Object.fromEntries(listGrants(grants).filter(([, scope]) => scope === 'departments'));
  return holdsAllOf(actor, { grants: gained, ownDepartmentIds });
}

function requireMayMove(actor: Actor, { departmentId, roles }: Position): void {
  requireMayPlace(actor, departmentId);
  if (!mayExtendTo(actor, roles, departmentId)) throw exceedsOwnAccess('departmentId');
}

function inOnlyOne(some: RoleRow[], others: RoleRow[]): RoleRow[] {
  const isIn = (list: RoleRow[], role: RoleRow): boolean => list.some(({ id }) => id === role.id);
  return [...some, ...others].filter((role) => isIn(some, role) !== isIn(others, role));
}

export function authorizeCreate(actor: Actor, { departmentId = null, grade, roles }: Draft): void {
  requireMayPlace(actor, departmentId);
  if (grade != null && !reaches(actor, 'people.grade.write', { departmentId })) throw fieldForbidden('grade');
  const isPlainEmployee = roles.every(({ builtIn }) => builtIn === 'employee');
  if (!isPlainEmployee && !reaches(actor, 'roles.assign', { departmentId })) throw fieldForbidden('roleIds');
  requireMayGrant(actor, { departmentId, roles, headedDepartmentIds: [] });
}

export function authorizeUpdate(actor: Actor, person: PersonRecord, changes: Partial<Draft>): void {
  const can = actionsOn(actor, person);
  const { departmentId = person.departmentId, roles = person.roles } = changes;
  const position = { ...person, departmentId, roles };
  // Sending a hidden field counts as changing it, or the reply would confirm a guess at its value.
  const isChanged = (field: 'mobile' | 'grade'): boolean =>
    changes[field] !== undefined && changes[field] !== presentPerson(actor, person)[field];

  if (isChanged('grade') && !can.includes('editGrade')) throw fieldForbidden('grade');
  if (isChanged('mobile') && !can.includes('editMobile')) throw mobileProtected();
  if (departmentId !== person.departmentId) requireMayMove(actor, position);

  const givenOrTaken = inOnlyOne(roles, person.roles);
  if (givenOrTaken.length === 0) return;
  if (!can.includes('assignRoles')) throw fieldForbidden('roleIds');
  requireMayGrant(actor, { ...position, roles: givenOrTaken });
}
