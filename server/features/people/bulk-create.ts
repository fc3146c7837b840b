import { sql } from 'drizzle-orm';
import type { ChangeContext } from '../../platform/access/actor';
import { type Change, recordChanges } from '../../platform/changes';
import { insertByColumn } from '../../platform/database/bulk';
import { addHolders, type RoleRow } from '../roles';
import { snapshotOf } from './changes';
import { findPeople } from './queries';
import { refusePersonViolations } from './refusals';
import { searchColumnsOf } from './search';
import { type PersonRow, people } from './tables';

export type NewPerson = Pick<
  PersonRow,
  'name' | 'staffNumber' | 'mobile' | 'email' | 'title' | 'grade' | 'hiredOn' | 'departmentId' | 'active'
>;

/** `createPerson` for many, in a few queries. Each is authorized. */
export async function createPeople(context: ChangeContext, drafts: NewPerson[], role: RoleRow): Promise<void> {
  const { db } = context;
  const rows = drafts.map((draft) => ({ ...draft, ...searchColumnsOf(draft) }));
  const inserted = await db
    .execute<{ id: number }>(sql`${insertByColumn(people, rows)} returning id`)
    .catch(refusePersonViolations);
  const ids = inserted.rows.map(({ id }) => id);
  await addHolders(db, role, ids);

  const changes = (await findPeople(db, ids)).map(
    (person): Omit<Change, 'audience'> => ({
      action: 'create',
      recordType: 'people',
      record: person,
      after: snapshotOf(person),
    }),
  );
  const owners = [...new Set(drafts.map(({ departmentId }) => departmentId))].map((departmentId) => ({ departmentId }));
  await recordChanges(context, changes, { permissions: ['people.read'], owners });
}
