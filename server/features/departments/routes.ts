import type { Department, DepartmentAction, departmentRoutes } from '../../../contract/departments';
import type { Context } from '../../platform/access/actor';
import type { Handlers } from '../../platform/http/handlers';
import { fieldForbidden, forbidden, notFound, requireVersion } from '../../platform/refusal';
import { chainFields, findWithAllBelow } from '../department-tree';
import { relocatePeople } from '../people';
import { closeDepartments, createDepartment, deleteDepartments, lockTree, updateDepartment } from './changes';
import { checkAddition, checkHead, checkMove, checkOwnChain } from './checks';
import { actionsOn, maySetLimitsUnder, presentDepartment } from './policy';
import {
  countHeads,
  countPeopleIn,
  type DepartmentRecord,
  findReadableDepartment,
  listAllDepartments,
  listDepartments,
} from './queries';
import { branchChanged, destinationNeeded, unknownDepartment } from './refusals';

async function presenter(context: Context): Promise<(department: DepartmentRecord) => Department> {
  const counts = await countHeads(context);
  return (department) => presentDepartment(context.actor, department, counts);
}

async function findFor(context: Context, id: number, actions: DepartmentAction[]): Promise<DepartmentRecord> {
  const department = await findReadableDepartment(context, id);
  if (!department) throw notFound();
  if (!actionsOn(context.actor, department).some((action) => actions.includes(action))) throw forbidden();
  return department;
}

const actionForField = { name: 'edit', headId: 'edit', parentId: 'move', approvalLimit: 'setLimit' } as const;

export const departmentHandlers: Handlers<typeof departmentRoutes> = {
  async 'GET /departments'({ query, ...context }) {
    const [{ items, total }, present] = await Promise.all([listDepartments(context, query), presenter(context)]);
    return { items: items.map(present), total };
  },

  async 'GET /departments/tree'(context) {
    const [all, present] = await Promise.all([listAllDepartments(context), presenter(context)]);
    return all.map(present);
  },

  async 'POST /departments'({ body, ...context }) {
    const { parentId = null, headId, approvalLimit } = body;
    await lockTree(context.db);
    await checkAddition(context, parentId);
    if (approvalLimit != null && !maySetLimitsUnder(context.actor, parentId)) throw fieldForbidden('approvalLimit');
    if (headId) await checkHead(context, headId, parentId);

    const department = await createDepartment(context, body);
    // The actor was loaded before this department existed. It is in their scope if its parent is.
    const ownIds = [
      ...context.actor.departmentIds,
      ...(context.actor.departmentIds.has(parentId ?? 0) ? [department.id] : []),
    ];
    const present = await presenter({ db: context.db, actor: { ...context.actor, departmentIds: new Set(ownIds) } });
    return present(department);
  },

  async 'PATCH /departments/:id'({ params, body: { version, ...fields }, ...context }) {
    await lockTree(context.db);
    const department = await findFor(context, params.id, Object.values(actionForField));
    const present = await presenter(context);
    const current = present(department);
    requireVersion(current, version);

    const changed = (Object.keys(fields) as (keyof typeof fields)[]).filter(
      (field) => fields[field] !== department[field],
    );
    if (changed.length === 0) return current;
    const refused = changed.find((field) => !current.can.includes(actionForField[field]));
    if (refused) throw fieldForbidden(refused);
    if (changed.includes('parentId')) await checkMove(context, department.id, fields.parentId ?? null);
    if (changed.includes('headId') && fields.headId) await checkHead(context, fields.headId, department.id);
    const chainField = chainFields.find((field) => changed.includes(field));
    if (chainField) await checkOwnChain(context, department.id, chainField);

    return present(await updateDepartment(context, department, fields));
  },

  async 'GET /departments/:id/branch'({ params, ...context }) {
    const { id } = await findFor(context, params.id, ['remove']);
    const ids = await findWithAllBelow(context.db, [id]);
    return { departments: ids.length, people: await countPeopleIn(context.db, ids) };
  },

  async 'DELETE /departments/:id'({ params, query, ...context }) {
    const { db } = context;
    await lockTree(db);
    const department = await findFor(context, params.id, ['remove']);
    const current = (await presenter(context))(department);
    requireVersion(current, query.version);
    const ids = await findWithAllBelow(db, [department.id]);
    if (ids.length !== query.departments) throw branchChanged(current);

    await closeDepartments(db, ids);
    const people = await countPeopleIn(db, ids);
    if (people > 0) {
      if (!query.moveTo || ids.includes(query.moveTo)) throw destinationNeeded();
      const destination = await findReadableDepartment(context, query.moveTo);
      if (!destination) throw unknownDepartment('moveTo');
      await relocatePeople(context, ids, destination, 'moveTo');
    }
    await deleteDepartments(context, ids);
    return { departments: ids.length, people };
  },
};
