import { eq } from 'drizzle-orm';
import type { AuditAction, Snapshot } from '../../../contract/audit';
import { mapPlainFields } from '../../../contract/person-fields';
import type { ChangeContext } from '../../platform/access/actor';
import { recordChange } from '../../platform/changes';
import type { Db } from '../../platform/database/open';
import { lock, only } from '../../platform/database/sql';
import { announce } from '../../platform/events/notices';
import { organisationChanged } from '../department-tree';
import { findBuiltInRole, setRoles } from '../roles';
import { refuseIfStrict } from '../settings';
import type { Draft } from './authorize';
import { ownerOf } from './policy';
import { countAdministrators, findPerson, type PersonRecord } from './queries';
import { lastAdministrator, ownDepartment, refusePersonViolations } from './refusals';
import { searchColumnsOf } from './search';
import { people } from './tables';

export function snapshotOf(person: PersonRecord): Snapshot {
  const { name, mobile, grade, active, department, roles } = person;
  return {
    ...{ name, mobile, grade, active },
    ...mapPlainFields((field) => person[field]),
    department: department?.name ?? null,
    departmentId: department?.id ?? null,
    roles: roles.map((role) => role.builtIn ?? role.name),
    roleIds: roles.map(({ id }) => id),
  };
}

async function recordPersonChange(
  context: ChangeContext,
  action: AuditAction,
  after: PersonRecord,
  before?: PersonRecord,
): Promise<void> {
  await recordChange(context, {
    action,
    recordType: 'people',
    record: after,
    before: before && snapshotOf(before),
    after: snapshotOf(after),
    audience: { permissions: ['people.read'], owners: [ownerOf(before ?? after), ownerOf(after)] },
  });
  await announce(context.db, 'me', { personIds: [after.id] });
}

/** Of two administrators removed at once, the second to get the lock sees the first gone. */
async function requireAnAdministrator(db: Db): Promise<void> {
  await lock(db, 'administrators');
  if ((await countAdministrators(db)) === 0) throw lastAdministrator();
}

export async function createPerson(context: ChangeContext, { roles, ...fields }: Draft): Promise<PersonRecord> {
  const { db } = context;
  const insert = db.insert(people).values({ ...fields, ...searchColumnsOf(fields) });
  const { id } = only(await insert.returning({ id: people.id }).catch(refusePersonViolations));
  await setRoles(db, id, roles);

  const person = await findPerson(db, id);
  await recordPersonChange(context, 'create', person);
  return person;
}

/** `before` is locked, and the change is authorized. */
export async function updatePerson(
  context: ChangeContext,
  before: PersonRecord,
  { roles, ...fields }: Partial<Draft> & { active?: boolean },
  action: AuditAction = 'update',
): Promise<PersonRecord> {
  const { db, actor } = context;
  const next = { ...before, ...fields };
  const isMoved = fields.departmentId !== undefined && fields.departmentId !== before.departmentId;
  if (isMoved && actor?.id === before.id) await refuseIfStrict(db, 'departmentId', ownDepartment);
  const endsSessions = !next.active || next.mobile !== before.mobile;
  await db
    .update(people)
    .set({
      ...fields,
      ...searchColumnsOf(next),
      ...(isMoved && { movedById: actor?.id ?? null }),
      version: before.version + 1,
      signInEpoch: before.signInEpoch + Number(endsSessions),
    })
    .where(eq(people.id, before.id))
    .catch(refusePersonViolations);
  if (roles) await setRoles(db, before.id, roles);
  if (isMoved || next.active !== before.active) {
    const changesHeads = next.active !== before.active && before.headedDepartmentIds.length > 0;
    await organisationChanged.emit(context, changesHeads ? {} : { personId: before.id });
  }
  if (before.roles.some(({ builtIn }) => builtIn === 'administrator')) await requireAnAdministrator(db);

  const after = await findPerson(db, before.id);
  await recordPersonChange(context, action, after, before);
  return after;
}

export async function addAdministrator(db: Db, fields: { name: string; mobile: string }): Promise<PersonRecord> {
  const roles = [await findBuiltInRole(db, 'administrator')];
  return createPerson({ db, actor: null }, { ...fields, roles });
}
