import { eq, sql } from 'drizzle-orm';
import { type BuiltInRole, builtInRoles } from '../../contract/permissions';
import type { Language } from '../../locales/languages';
import { departments } from '../../server/features/department-tree';
import { people, searchColumnsOf } from '../../server/features/people';
import { budgetLines, projectMembers, projectSearchColumnsOf, projects } from '../../server/features/projects';
import { findBuiltInRole, roleHolders } from '../../server/features/roles';
import { settings } from '../../server/features/settings';
import type { Db } from '../../server/platform/database/open';
import { isAnyOf, only } from '../../server/platform/database/sql';
import { markAsDemo } from '../../server/platform/installation';
import { seedNotifications } from './approvals';
import { generateDepartments } from './departments';
import { insertAll } from './insert';
import { type DemoPerson, generatePeople } from './people';
import { type DemoProject, generateProjects } from './projects';
import { withSeed } from './random';
import { seedAuditLog } from './seed-audit';
import { seedHours } from './seed-hours';
import { seedPayments } from './seed-payments';
import { vocabularyFor } from './vocabulary';

export interface SeedOptions {
  /** Hours are most of the rows, and most of the time. */
  withHours?: boolean;
  language?: Language;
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

  const withRole = (role: BuiltInRole): DemoPerson => only(staff.filter((person) => person.role === role));
  await db
    .update(departments)
    .set({ headId: withRole('departmentHead').id })
    .where(eq(departments.id, withRole('employee').departmentId));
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
export async function seedCompany(db: Db, headCount: number, options: SeedOptions = {}): Promise<void> {
  const { withHours = true, language = 'zh-CN' } = options;
  const vocabulary = vocabularyFor(language);
  const units = generateDepartments(headCount, vocabulary);
  const today = new Date();
  const staff = withSeed(headCount, () => generatePeople(headCount, units, today, vocabulary));
  const portfolio = withSeed(headCount + 1, () => generateProjects(staff, today, vocabulary));

  await markAsDemo(db);
  await db.update(settings).set({ name: vocabulary.company });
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
  await seedPayments(db, { staff, portfolio, today, vocabulary });
  if (withHours) await seedHours(db, { units, staff, portfolio, vocabulary });
  await seedNotifications(db);
  await seedAuditLog(db, staff);
  await db.execute(sql`analyze`);
}
