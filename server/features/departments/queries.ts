import { and, eq, getTableColumns, type SQL, sql } from 'drizzle-orm';
import type { Department } from '../../../contract/departments';
import { departmentLimits } from '../../../contract/limits';
import type { List, ListQuery } from '../../../contract/lists';
import type { Actor, Context } from '../../platform/access/actor';
import { inScope } from '../../platform/access/scope';
import type { Db } from '../../platform/database/open';
import { contains, isAnyOf, offsetOf } from '../../platform/database/sql';
import { type DepartmentRow, departments } from '../department-tree';
import { people } from '../people';
import { type Parents, sumUpward } from './tree';

export interface DepartmentRecord extends DepartmentRow {
  head: Department['head'];
}

/** Active people by department id: in the department itself, and with all below it. */
export interface HeadCounts {
  own: Map<number, number>;
  total: Map<number, number>;
}

function selectDepartments(
  db: Db,
  where: SQL | undefined,
  limit: number = departmentLimits.count,
  offset = 0,
): Promise<DepartmentRecord[]> {
  return db
    .select({ ...getTableColumns(departments), head: { id: people.id, name: people.name, active: people.active } })
    .from(departments)
    .leftJoin(people, eq(people.id, departments.headId))
    .where(where)
    .orderBy(departments.id)
    .limit(limit)
    .offset(offset);
}

function readableBy(actor: Actor): SQL {
  return inScope(actor, 'departments.read', { departmentId: departments.id });
}

export async function listDepartments({ db, actor }: Context, query: ListQuery): Promise<List<DepartmentRecord>> {
  const where = and(readableBy(actor), query.q ? contains(departments.name, query.q) : undefined);
  const [items, total] = await Promise.all([
    selectDepartments(db, where, query.pageSize, offsetOf(query)),
    db.$count(departments, where),
  ]);
  return { items, total };
}

export function listAllDepartments({ db, actor }: Context): Promise<DepartmentRecord[]> {
  return selectDepartments(db, readableBy(actor));
}

export async function findReadableDepartment(
  { db, actor }: Context,
  id: number,
): Promise<DepartmentRecord | undefined> {
  const [department] = await selectDepartments(db, and(eq(departments.id, id), readableBy(actor)));
  return department;
}

/** Doesn't filter by the actor's scope. */
export function findDepartments(db: Db, ids: number[]): Promise<DepartmentRecord[]> {
  return selectDepartments(db, isAnyOf(departments.id, ids));
}

export async function loadParents(db: Db): Promise<Parents> {
  const rows = await db.select({ id: departments.id, parentId: departments.parentId }).from(departments);
  return new Map(rows.map(({ id, parentId }) => [id, parentId]));
}

/** Only of the departments whose people the actor may see. */
export async function countHeads({ db, actor }: Context): Promise<HeadCounts> {
  const { rows } = await db.execute<{ id: number; parentId: number | null; heads: number }>(sql`
    select id, parent_id as "parentId",
      (select count(*)::integer from people where department_id = departments.id and active) as heads
    from departments where ${inScope(actor, 'people.read', { departmentId: departments.id })}`);
  const own = new Map(rows.map(({ id, heads }) => [id, heads]));
  return { own, total: sumUpward(new Map(rows.map(({ id, parentId }) => [id, parentId])), own) };
}

export function countPeopleIn(db: Db, departmentIds: number[]): Promise<number> {
  return db.$count(people, isAnyOf(people.departmentId, departmentIds));
}
