import { eq } from 'drizzle-orm';
import type { AuditAction, Snapshot } from '../../../contract/audit';
import type { DepartmentFields } from '../../../contract/departments';
import type { ChangeContext } from '../../platform/access/actor';
import { type Change, recordChanges } from '../../platform/changes';
import type { Db } from '../../platform/database/open';
import { isAnyOf, lock, only } from '../../platform/database/sql';
import { type Audience, announce } from '../../platform/events/notices';
import { chainFields, departments, organisationChanged } from '../department-tree';
import { lockPeopleIn } from '../people';
import { type DepartmentRecord, findDepartments } from './queries';
import { refuseDepartmentViolations } from './refusals';

interface Transition {
  before?: DepartmentRecord;
  after?: DepartmentRecord;
}

/** Serialises changes to the tree, so that two moves which are each valid can't together make a cycle. */
export function lockTree(db: Db): Promise<void> {
  return lock(db, 'department tree');
}

/** Scopes follow the tree and its heads, and people's own records name their department. A limit touches neither. */
function whoseAccessChanges(transitions: Transition[]): Audience {
  if (transitions.some(({ before, after }) => before?.parentId !== after?.parentId || before?.name !== after?.name)) {
    return 'everyone';
  }
  const headIds = transitions.flatMap(({ before, after }) =>
    before?.headId === after?.headId ? [] : [before?.headId, after?.headId],
  );
  return { personIds: headIds.filter((id) => id != null) };
}

async function record(context: ChangeContext, action: AuditAction, transitions: Transition[]): Promise<void> {
  const states = transitions.flatMap(({ before, after }) => [before ?? [], after ?? []].flat());
  const parents = await findDepartments(
    context.db,
    states.flatMap(({ parentId }) => parentId ?? []),
  );
  const names = new Map([...parents, ...states].map(({ id, name }) => [id, name]));
  const snapshotOf = ({ name, parentId, head, approvalLimit }: DepartmentRecord): Snapshot => ({
    name,
    parent: names.get(parentId ?? 0) ?? null,
    parentId,
    head: head?.name ?? null,
    headId: head?.id ?? null,
    approvalLimit,
  });

  const changes = transitions.map(
    ({ before, after }): Omit<Change, 'audience'> => ({
      action,
      recordType: 'departments',
      record: only([after ?? [], before ?? []].flat()),
      before: before && snapshotOf(before),
      after: after && snapshotOf(after),
    }),
  );
  const owners = states.flatMap(({ id, parentId }) => [{ departmentId: id }, { departmentId: parentId }]);
  await recordChanges(context, changes, { permissions: ['departments.read'], owners });
  await announce(context.db, 'me', whoseAccessChanges(transitions));
}

export async function createDepartment(context: ChangeContext, fields: DepartmentFields): Promise<DepartmentRecord> {
  const { db } = context;
  const { id } = only(await db.insert(departments).values(fields).returning().catch(refuseDepartmentViolations));
  const after = only(await findDepartments(db, [id]));
  await record(context, 'create', [{ after }]);
  return after;
}

export async function updateDepartment(
  context: ChangeContext,
  before: DepartmentRecord,
  fields: Partial<DepartmentFields>,
): Promise<DepartmentRecord> {
  const { db, actor } = context;
  const changed = chainFields.filter((field) => fields[field] !== undefined && fields[field] !== before[field]);
  const changedBy = { ...before.changedBy, ...Object.fromEntries(changed.map((field) => [field, actor?.id ?? null])) };
  await db
    .update(departments)
    .set({ ...fields, changedBy, version: before.version + 1 })
    .where(eq(departments.id, before.id))
    .catch(refuseDepartmentViolations);
  const after = only(await findDepartments(db, [before.id]));
  await record(context, 'update', [{ before, after }]);
  if (changed.length > 0) await organisationChanged.emit(context, {});
  return after;
}

/** Keeps anybody from joining these departments until the transaction ends. */
export async function closeDepartments(db: Db, ids: number[]): Promise<void> {
  // An edit locks its person before their new department. The opposite order here could end in a deadlock.
  await lockPeopleIn(db, ids);
  await db.select({ id: departments.id }).from(departments).where(isAnyOf(departments.id, ids)).for('update');
}

export async function deleteDepartments(context: ChangeContext, ids: number[]): Promise<void> {
  const going = await findDepartments(context.db, ids);
  await record(
    context,
    'delete',
    going.map((before) => ({ before })),
  );
  await context.db.delete(departments).where(isAnyOf(departments.id, ids));
  await organisationChanged.emit(context, {});
}
