import { eq } from 'drizzle-orm';
import type { BuiltInRole, Grants } from '../../../contract/permissions';
import { sessions } from '../../../server/features/auth/tables';
import { sessionSeconds, signToken } from '../../../server/features/auth/token';
import { departments } from '../../../server/features/department-tree';
import { people, searchColumnsOf } from '../../../server/features/people';
import { findBuiltInRole, roleHolders } from '../../../server/features/roles';
import { roles } from '../../../server/features/roles/tables';
import { only, secondsFromNow } from '../../../server/platform/database/sql';
import { loadInstallation } from '../../../server/platform/installation';
import { backdesk } from './backdesk';

// Builders write rows directly, so the audit log and the event stream hold only what the test itself did.

interface Saved {
  id: number;
}

type PersonOptions = Partial<typeof people.$inferInsert> & {
  roles?: (BuiltInRole | Saved)[];
  department?: Saved;
  heads?: Saved;
};

export type TestDepartment = Awaited<ReturnType<typeof addDepartment>>;
export type TestPerson = Awaited<ReturnType<typeof addPerson>>;

let serial = 0;

export async function addDepartment(name: string, parent?: Saved) {
  return only(await backdesk.database.db.insert(departments).values({ name, parentId: parent?.id }).returning());
}

export async function addRole(grants: Grants, name = `Role ${++serial}`) {
  return only(await backdesk.database.db.insert(roles).values({ name, grants }).returning());
}

export async function roleId(role: BuiltInRole | Saved) {
  return (typeof role === 'string' ? await findBuiltInRole(backdesk.database.db, role) : role).id;
}

/** An employee unless `roles` says otherwise, with a number of their own, and already signed in. */
export async function addPerson({ roles = ['employee'], department, heads, ...given }: PersonOptions = {}) {
  const { db } = backdesk.database;
  serial += 1;
  const fields = { name: `Person ${serial}`, mobile: `+86${15_000_000_000 + serial}`, ...given };
  const row = { ...fields, ...searchColumnsOf(fields), departmentId: department?.id };
  const person = only(await db.insert(people).values(row).returning());

  for (const role of roles) await db.insert(roleHolders).values({ personId: person.id, roleId: await roleId(role) });
  if (heads) await db.update(departments).set({ headId: person.id }).where(eq(departments.id, heads.id));
  return { ...person, ...(await addSession(person)) };
}

export async function addSession({ id: personId, signInEpoch }: Saved & { signInEpoch: number }) {
  const { db } = backdesk.database;
  const row = { personId, signInEpoch, userAgent: '', address: '127.0.0.1', expiresAt: secondsFromNow(sessionSeconds) };
  const { id } = only(await db.insert(sessions).values(row).returning());
  return { sessionId: id, token: await signToken((await loadInstallation(db)).tokenKey, id) };
}
