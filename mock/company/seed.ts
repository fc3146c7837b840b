import { sql } from 'drizzle-orm';
import type { PgInsertValue, PgTable } from 'drizzle-orm/pg-core';
import { builtInRoles } from '../../contract/permissions';
import { departments } from '../../server/features/department-tree';
import { people, searchColumnsOf } from '../../server/features/people';
import { budgetLines, projectMembers, projectSearchColumnsOf, projects } from '../../server/features/projects';
import { findBuiltInRole, roleHolders } from '../../server/features/roles';
import { settings } from '../../server/features/settings';
import { inChunks } from '../../server/platform/chunks';
import type { Db } from '../../server/platform/database/open';
import { isAnyOf } from '../../server/platform/database/sql';
import { markAsDemo } from '../../server/platform/installation';
import { generateDepartments } from './departments';
import { type DemoPerson, generatePeople } from './people';
import { type DemoProject, generateProjects } from './projects';
import { withSeed } from './random';

const rowsPerInsert = 1000;

/** Rows carry the ids that an empty table gives them in this order, which lets them refer to each other. */
async function insertAll<Table extends PgTable>(db: Db, table: Table, rows: PgInsertValue<Table>[]): Promise<void> {
  for (const chunk of inChunks(rows, rowsPerInsert)) await db.insert(table).values(chunk);
}

async function seedRoles(db: Db, staff: DemoPerson[]): Promise<void> {
  for (const key of builtInRoles) {
    const { id: roleId } = await findBuiltInRole(db, key);
    const holders = staff.filter(({ role }) => role === key);
    await insertAll(
      db,
      roleHolders,
      holders.map(({ id }) => ({ personId: id, roleId })),
    );
  }
}

async function seedHeads(db: Db, staff: DemoPerson[]): Promise<void> {
  const headIds = staff.filter(({ headsDepartment }) => headsDepartment).map(({ id }) => id);
  await db
    .update(departments)
    .set({ headId: sql`${people.id}` })
    .from(people)
    .where(sql`${people.departmentId} = ${departments.id} and ${isAnyOf(people.id, headIds)}`);
}

async function seedProjects(db: Db, portfolio: DemoProject[]): Promise<void> {
  const rows = portfolio.map(({ id: _id, ...project }) => ({ ...project, ...projectSearchColumnsOf(project) }));
  const members = portfolio.flatMap(({ id, memberIds }) => memberIds.map((personId) => ({ projectId: id, personId })));
  const lines = portfolio.flatMap(({ id, lines }) =>
    lines.map((line, position) => ({ ...line, projectId: id, position })),
  );
  await insertAll(db, projects, rows);
  await insertAll(db, projectMembers, members);
  await insertAll(db, budgetLines, lines);
}

/** The same head count on the same day gives the same company. */
export async function seedCompany(db: Db, headCount: number): Promise<void> {
  const units = generateDepartments(headCount);
  const today = new Date();
  const staff = withSeed(headCount, () => generatePeople(headCount, units, today));
  const portfolio = withSeed(headCount + 1, () => generateProjects(staff, today));

  await markAsDemo(db);
  await db.update(settings).set({ name: '示例科技' });
  // A seed that was cut off has used up ids without leaving rows.
  for (const table of [departments, people, projects, budgetLines])
    await db.execute(sql`alter table ${table} alter id restart`);
  await insertAll(
    db,
    departments,
    units.map(({ name, parentId, approvalLimit }) => ({ name, parentId, approvalLimit })),
  );
  await insertAll(
    db,
    people,
    staff.map(({ id: _id, ...person }) => ({ ...person, ...searchColumnsOf(person) })),
  );
  await seedRoles(db, staff);
  await seedHeads(db, staff);
  await seedProjects(db, portfolio);
  await db.execute(sql`analyze`);
}
