import { sql } from 'drizzle-orm';
import type { PgInsertValue, PgTable } from 'drizzle-orm/pg-core';
import { builtInRoles } from '../../contract/permissions';
import { departments } from '../../server/features/departments';
import { people, searchColumnsOf } from '../../server/features/people';
import { findBuiltInRole, roleHolders } from '../../server/features/roles';
import { settings } from '../../server/features/settings';
import type { Db } from '../../server/platform/database/open';
import { isAnyOf } from '../../server/platform/database/sql';
import { markAsDemo } from '../../server/platform/installation';
import { generateDepartments } from './departments';
import { type DemoPerson, generatePeople } from './people';
import { withSeed } from './random';

const rowsPerInsert = 1000;

/** Rows carry the ids that an empty table gives them in this order, which lets them refer to each other. */
async function insertAll<Table extends PgTable>(db: Db, table: Table, rows: PgInsertValue<Table>[]): Promise<void> {
  for (let start = 0; start < rows.length; start += rowsPerInsert) {
    await db.insert(table).values(rows.slice(start, start + rowsPerInsert));
  }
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

/** The same head count on the same day gives the same company. */
export async function seedCompany(db: Db, headCount: number): Promise<void> {
  const units = generateDepartments(headCount);
  const staff = withSeed(headCount, () => generatePeople(headCount, units, new Date()));

  await markAsDemo(db);
  await db.update(settings).set({ name: '示例科技' });
  // A seed that was cut off has used up ids without leaving rows.
  await db.execute(sql`alter table departments alter id restart; alter table people alter id restart`);
  await insertAll(
    db,
    departments,
    units.map(({ name, parentId }) => ({ name, parentId })),
  );
  await insertAll(
    db,
    people,
    staff.map(({ id: _id, ...person }) => ({ ...person, ...searchColumnsOf(person) })),
  );
  await seedRoles(db, staff);
  await seedHeads(db, staff);
  await db.execute(sql`analyze`);
}
