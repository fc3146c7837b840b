import { and, eq, getTableColumns, isNotNull, type SQL, type SQLWrapper, sql } from 'drizzle-orm';
import type { Reference } from '../../../contract/fields';
import type { PickerList, Unpaged } from '../../../contract/lists';
import type { PeopleQuery, PersonSummary } from '../../../contract/people';
import type { Actor, Context } from '../../platform/access/actor';
import { inScope } from '../../platform/access/scope';
import { readInBatches } from '../../platform/database/batches';
import { cutPage, startOfPage } from '../../platform/database/name-cursor';
import type { Db } from '../../platform/database/open';
import { findPage } from '../../platform/database/page';
import { foundBy, isAnyOf, only, ordered } from '../../platform/database/sql';
import { departments, departmentsHeadedBy, findWithAllBelow } from '../department-tree';
import { findBuiltInRole, holdsRole, type RoleRow, rolesHeldBy } from '../roles';
import { approvesIndirectly, isApprover } from './approvers';
import { matchesSearch } from './search';
import { type PersonRow, people, personOwner } from './tables';

export interface PersonRecord extends PersonRow {
  department: Reference | null;
  roles: RoleRow[];
  headedDepartmentIds: number[];
  isApprover: boolean;
  /** They stand in for an approver, or steps can wait for one of their roles. */
  approvesIndirectly: boolean;
}

async function selectPeople(db: Db, where: SQL | undefined, order: SQL[] = []): Promise<PersonRecord[]> {
  return db
    .select({
      ...getTableColumns(people),
      department: { id: departments.id, name: departments.name },
      roles: rolesHeldBy(people.id),
      headedDepartmentIds: departmentsHeadedBy(people.id),
      isApprover,
      approvesIndirectly,
    })
    .from(people)
    .leftJoin(departments, eq(departments.id, people.departmentId))
    .where(where)
    .orderBy(...order);
}

function readableBy(actor: Actor): SQL {
  return inScope(actor, 'people.read', personOwner);
}

async function matching({ db, actor }: Context, query: Unpaged<PeopleQuery>): Promise<SQL | undefined> {
  const { q, ids, departmentId, roleId, status } = query;
  return and(
    readableBy(actor),
    q ? matchesSearch(actor, q) : undefined,
    ids && isAnyOf(people.id, ids),
    departmentId ? isAnyOf(people.departmentId, await findWithAllBelow(db, [departmentId])) : undefined,
    roleId ? holdsRole(people.id, roleId) : undefined,
    status ? eq(people.active, status === 'active') : undefined,
  );
}

function orderOf({ sort, order }: Unpaged<PeopleQuery>): SQL[] {
  return [ordered(sort === 'name' ? people.sortName : people[sort], order), ordered(people.id, order)];
}

export async function listPeople({ db, actor }: Context, query: PeopleQuery): Promise<PickerList<PersonRecord>> {
  const where = await matching({ db, actor }, query);
  const orderBy = orderOf(query);
  const page = { where, orderBy, limit: query.pageSize + 1, ...startOfPage(query, people) };
  const { ids, total } = await findPage(db, people, page);
  const rows = await selectPeople(db, foundBy(people.id, ids), orderBy);
  return { ...cutPage(query, rows), total };
}

export async function streamPeople(
  { db, actor }: Context,
  query: Unpaged<PeopleQuery>,
): Promise<AsyncIterable<PersonRecord>> {
  const where = await matching({ db, actor }, query);
  const found = await db
    .select({ id: people.id })
    .from(people)
    .where(where)
    .orderBy(...orderOf(query));
  return readInBatches(found, (ids) => selectPeople(db, and(isAnyOf(people.id, ids), where)));
}

export async function findReadablePerson({ db, actor }: Context, id: number): Promise<PersonRecord | undefined> {
  const [person] = await selectPeople(db, and(eq(people.id, id), readableBy(actor)));
  return person;
}

export function findReadablePeople({ db, actor }: Context, ids: number[]): Promise<PersonRecord[]> {
  return selectPeople(db, and(isAnyOf(people.id, ids), readableBy(actor)));
}

/** In the order of their ids, so that two transactions can't wait for each other. */
async function lockPeople(db: Db, where: SQL | undefined): Promise<PersonRecord[]> {
  await db.select({ id: people.id }).from(people).where(where).orderBy(people.id).for('no key update');
  return selectPeople(db, where);
}

export function lockReadablePeople({ db, actor }: Context, ids: number[]): Promise<PersonRecord[]> {
  return lockPeople(db, and(isAnyOf(people.id, ids), readableBy(actor)));
}

/** Doesn't filter by the actor's scope. */
export function lockPeopleIn(db: Db, departmentIds: number[]): Promise<PersonRecord[]> {
  return lockPeople(db, isAnyOf(people.departmentId, departmentIds));
}

/** A column for a query on any record that names a person. */
export function summaryOf(personId: SQLWrapper): SQL<PersonSummary> {
  return sql`(
    select json_build_object(
      'id', named.id, 'name', named.name, 'staffNumber', named.staff_number, 'active', named.active,
      'department', (select json_build_object('id', id, 'name', name) from departments where id = named.department_id))
    from people named where named.id = ${personId})`;
}

/** Doesn't filter by the actor's scope. */
export async function findPerson(db: Db, id: number): Promise<PersonRecord> {
  return only(await selectPeople(db, eq(people.id, id)));
}

/** Doesn't filter by the actor's scope. */
export function findPeople(db: Db, ids: number[]): Promise<PersonRecord[]> {
  return selectPeople(db, isAnyOf(people.id, ids), [ordered(people.id, 'asc')]);
}

/** Doesn't filter by the actor's scope. */
export function findEverybody(db: Db): Promise<PersonRecord[]> {
  return selectPeople(db, undefined);
}

export async function findActiveByMobile(db: Db, mobile: string): Promise<PersonRow | undefined> {
  const [person] = await db
    .select()
    .from(people)
    .where(and(eq(people.mobile, mobile), eq(people.active, true)));
  return person;
}

/** Those who can sign in. */
export async function countAdministrators(db: Db): Promise<number> {
  const role = await findBuiltInRole(db, 'administrator');
  return db.$count(people, and(holdsRole(people.id, role.id), eq(people.active, true), isNotNull(people.mobile)));
}
