import { and, eq, getTableColumns, or, type SQL, sql } from 'drizzle-orm';
import type { PickerList, Unpaged } from '../../../contract/lists';
import type { PersonSummary } from '../../../contract/people';
import type { ProjectsQuery } from '../../../contract/projects';
import { searchTerms } from '../../../contract/search';
import type { Actor, Context } from '../../platform/access/actor';
import { inScope } from '../../platform/access/scope';
import { readInBatches } from '../../platform/database/batches';
import { cutPage, startOfPage } from '../../platform/database/name-cursor';
import type { Db } from '../../platform/database/open';
import { findPage } from '../../platform/database/page';
import { foundBy, isAnyOf, only, ordered } from '../../platform/database/sql';
import { people, summaryOf } from '../people';
import { type ProjectRow, projectMembers, projects } from './tables';

export interface ProjectRecord extends ProjectRow {
  owner: PersonSummary;
  memberIds: number[];
  budgetTotal: string;
  budgetCommitted: string;
  budgetPaid: string;
}

// Written out: in the columns of a one-table query, Drizzle drops the table's name, which a subquery needs.
const projectId = sql`projects.id`;

function sumOfLines(column: SQL): SQL<string> {
  return sql`(select coalesce(sum(${column}), 0.00) from budget_lines where project_id = ${projectId})`;
}

function selectProjects(db: Db, where: SQL | undefined, order: SQL[] = []): Promise<ProjectRecord[]> {
  return db
    .select({
      ...getTableColumns(projects),
      owner: summaryOf(sql`projects.owner_id`),
      memberIds: sql<number[]>`array(select person_id from project_members where project_id = ${projectId})`,
      budgetTotal: sumOfLines(sql`amount`),
      budgetCommitted: sumOfLines(sql`committed`),
      budgetPaid: sumOfLines(sql`paid`),
    })
    .from(projects)
    .where(where)
    .orderBy(...order);
}

function involves(personId: number): SQL {
  return sql`(${projects.ownerId} = ${personId}
    or ${projects.id} = any(array(select project_id from project_members where person_id = ${personId})))`;
}

/** For scopes, a project belongs to its owner's department, and is an own record of its owner and its members. */
function readableBy(actor: Actor): SQL {
  if (!actor.grants['projects.read']) return sql`false`;
  const departmentId = sql`(select department_id from people where id = ${projects.ownerId})`;
  return sql`(${or(inScope(actor, 'projects.read', { departmentId }), involves(actor.id))})`;
}

const sortKeys = {
  name: projects.sortName,
  code: sql`lower(${projects.code})`,
  startsOn: projects.startsOn,
  endsOn: projects.endsOn,
};

function matching(actor: Actor, { q, ids, status, archived, personId }: Unpaged<ProjectsQuery>): SQL | undefined {
  return and(
    readableBy(actor),
    ...searchTerms(q).map((term) => sql`strpos(${projects.searchText}, ${term}) > 0`),
    ids && isAnyOf(projects.id, ids),
    status && eq(projects.status, status),
    archived === undefined ? undefined : eq(projects.archived, archived),
    personId ? involves(personId) : undefined,
  );
}

function orderOf({ sort, order }: Unpaged<ProjectsQuery>): SQL[] {
  return [ordered(sortKeys[sort], order), ordered(projects.id, order)];
}

export async function listProjects({ db, actor }: Context, query: ProjectsQuery): Promise<PickerList<ProjectRecord>> {
  const where = matching(actor, query);
  const orderBy = orderOf(query);
  const page = { where, orderBy, limit: query.pageSize + 1, ...startOfPage(query, projects) };
  const { ids, total } = await findPage(db, projects, page);
  const rows = await selectProjects(db, foundBy(projects.id, ids), orderBy);
  return { ...cutPage(query, rows), total };
}

export async function streamProjects(
  { db, actor }: Context,
  query: Unpaged<ProjectsQuery>,
): Promise<AsyncIterable<ProjectRecord>> {
  const where = matching(actor, query);
  const found = await db
    .select({ id: projects.id })
    .from(projects)
    .where(where)
    .orderBy(...orderOf(query));
  return readInBatches(found, (ids) => selectProjects(db, and(isAnyOf(projects.id, ids), where)));
}

export async function findReadableProject({ db, actor }: Context, id: number): Promise<ProjectRecord | undefined> {
  const [project] = await selectProjects(db, and(eq(projects.id, id), readableBy(actor)));
  return project;
}

/** Whatever changes a project or its budget takes this lock first. */
export async function lockReadableProject(context: Context, id: number): Promise<ProjectRecord | undefined> {
  await context.db.select({ id: projects.id }).from(projects).where(eq(projects.id, id)).for('no key update');
  return findReadableProject(context, id);
}

/** Those of the ids whose project the actor may see, and that isn't archived. */
export async function findOpenProjectIds({ db, actor }: Context, ids: number[]): Promise<number[]> {
  const where = and(isAnyOf(projects.id, ids), eq(projects.archived, false), readableBy(actor));
  return (await db.select({ id: projects.id }).from(projects).where(where)).map(({ id }) => id);
}

export function listReadableProjects({
  db,
  actor,
}: Context): Promise<Pick<ProjectRow, 'id' | 'name' | 'code' | 'archived'>[]> {
  const { id, name, code, archived } = projects;
  return db.select({ id, name, code, archived }).from(projects).where(readableBy(actor));
}

/** Doesn't filter by the actor's scope. */
export async function findProject(db: Db, id: number): Promise<ProjectRecord> {
  return only(await selectProjects(db, eq(projects.id, id)));
}

export async function listMembers(db: Db, id: number): Promise<PersonSummary[]> {
  const rows = await db
    .select({ member: summaryOf(people.id) })
    .from(projectMembers)
    .innerJoin(people, eq(people.id, projectMembers.personId))
    .where(eq(projectMembers.projectId, id))
    .orderBy(people.sortName, people.id);
  return rows.map(({ member }) => member);
}
