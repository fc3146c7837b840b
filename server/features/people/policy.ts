import type { PeopleQuery, Person, PersonAction } from '../../../contract/people';
import { isAtLeast, type Permission } from '../../../contract/permissions';
import { mapPlainFields } from '../../../contract/person-fields';
import type { Actor } from '../../platform/access/actor';
import { type Holding, holdsAllOf, mergeGrants } from '../../platform/access/grants';
import { allowedActions, type Owner, reaches } from '../../platform/access/scope';
import { grantsOf } from '../roles';
import type { PersonRecord } from './queries';

/** The fields of a person that determine their permissions. */
export type Position = Pick<PersonRecord, 'departmentId' | 'headedDepartmentIds' | 'roles'>;

export function holdingOf({
  departmentId,
  headedDepartmentIds,
  roles,
}: Position): Holding & { ownDepartmentIds: number[] } {
  return {
    grants: mergeGrants(roles.map(grantsOf)),
    ownDepartmentIds: departmentId === null ? headedDepartmentIds : [departmentId, ...headedDepartmentIds],
  };
}

export function ownerOf(person: PersonRecord): Owner {
  return { personId: person.id, departmentId: person.departmentId };
}

export function actionsOn(actor: Actor, person: PersonRecord): PersonAction[] {
  const holds = (permission: Permission): boolean => reaches(actor, permission, ownerOf(person));
  const edit = holds('people.write');
  // Whoever sets a person's number can sign in as them, and reactivating gives a person their access back.
  const holdsAsMuch = holdsAllOf(actor, holdingOf(person));
  // Approving is access too, though it comes with no role: the fallback permission stands for it.
  const asApprover = { ...holdingOf(person), grants: { 'payments.fallback': 'departments' } } as const;
  const approves = person.isApprover || person.approvesIndirectly;
  const mayApproveAsMuch = !approves || person.id === actor.id || holdsAllOf(actor, asApprover);
  return allowedActions({
    edit,
    editMobile: edit && holds('people.mobile.read') && holdsAsMuch && mayApproveAsMuch,
    editGrade: holds('people.grade.write'),
    editAvatar: edit || person.id === actor.id,
    assignRoles: holds('roles.assign'),
    deactivate: edit && person.active && person.id !== actor.id,
    reactivate: edit && !person.active && holdsAsMuch,
  });
}

const sortGuards: Partial<Record<PeopleQuery['sort'], Permission>> = {
  mobile: 'people.mobile.read',
  grade: 'people.grade.read',
};

/** Sorting reveals values, so it needs the permission to see the field for everybody in the list. */
export function maySortBy(actor: Actor, field: PeopleQuery['sort']): boolean {
  const guard = sortGuards[field];
  return !guard || isAtLeast(actor.grants[guard], actor.grants['people.read']);
}

export function presentPerson(actor: Actor, person: PersonRecord): Person {
  const { id, version, name, active, avatarId, department } = person;
  return {
    ...{ id, version, name, active, avatarId, department },
    ...mapPlainFields((field) => person[field]),
    mobile: reaches(actor, 'people.mobile.read', ownerOf(person)) ? person.mobile : undefined,
    grade: reaches(actor, 'people.grade.read', ownerOf(person)) ? person.grade : undefined,
    roles: person.roles.map((role) => ({ id: role.id, name: role.name, builtIn: role.builtIn })),
    can: actionsOn(actor, person),
  };
}
