import { and, eq, getTableColumns, inArray, isNotNull, type SQL } from 'drizzle-orm';
import type { Reference } from '../../../contract/fields';
import type { List } from '../../../contract/lists';
import type { PeopleQuery } from '../../../contract/people';
import type { Actor, Context } from '../../platform/access/actor';
import { inScope } from '../../platform/access/scope';
import type { Db } from '../../platform/database/open';
import { isAnyOf, offsetOf, only, ordered } from '../../platform/database/sql';
import { departments, departmentsHeadedBy, findWithAllBelow } from '../departments';
import { findBuiltInRole, holdsRole, type RoleRow, rolesHeldBy } from '../roles';
import { matchesSearch } from './search';
import { type PersonRow, people, personOwner } from './tables';

export interface PersonRecord extends PersonRow {
  department: Reference | null;
  roles: RoleRow[];
  headedDepartmentIds: number[];
}

async function selectPeople(db: Db, where: SQL | undefined, order: SQL[] = []): Promise<PersonRecord[]> {
  return db
    .select({
      ...getTableColumns(people),
      department: { id: departments.id, name: departments.name },
      roles: rolesHeldBy(people.id),
      headedDepartmentIds: departmentsHeadedBy(people.id),
    })
    .from(people)
    .leftJoin(departments, eq(departments.id, people.departmentId))
    .where(where)
    .orderBy(...order);
}

function readableBy(actor: Actor): SQL {
  return inScope(actor, 'people.read', personOwner);
}

export async function listPeople({ db, actor }: Context, query: PeopleQuery): Promise<List<PersonRecord>> {
  const { q, departmentId, roleId, status, sort, order } = query;
  const where = and(
    readableBy(actor),
    q ? matchesSearch(actor, q) : undefined,
    departmentId ? isAnyOf(people.departmentId, await findWithAllBelow(db, [departmentId])) : undefined,
    roleId ? holdsRole(people.id, roleId) : undefined,
    status ? eq(people.active, status === 'active') : undefined,
  );
  const orderBy = [ordered(sort === 'name' ? people.sortName : people[sort], order), ordered(people.id, order)];
  // Picking the page's ids first spares the skipped rows their roles and departments.
  const pageIds = db
    .select({ id: people.id })
    .from(people)
    .where(where)
    .orderBy(...orderBy)
    .limit(query.pageSize)
    .offset(offsetOf(query));

  const [items, total] = await Promise.all([
    selectPeople(db, inArray(people.id, pageIds), orderBy),
    db.$count(people, where),
  ]);
  return { items, total };
}

export async function findReadablePerson({ db, actor }: Context, id: number): Promise<PersonRecord | undefined> {
  const [person] = await selectPeople(db, and(eq(people.id, id), readableBy(actor)));
  return person;
}

/** In the order of their ids, so that two transactions can't wait for each other. */
export async function lockReadablePeople({ db, actor }: Context, ids: number[]): Promise<PersonRecord[]> {
  const where = and(isAnyOf(people.id, ids), readableBy(actor));
  await db.select({ id: people.id }).from(people).where(where).orderBy(people.id).for('no key update');
  return selectPeople(db, where);
}

/** Regardless of scope. */
export async function findPerson(db: Db, id: number): Promise<PersonRecord> {
  return only(await selectPeople(db, eq(people.id, id)));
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
