import type { BudgetLine } from '../../../contract/budgets';
import { addDepartment, addPerson } from './builders';
import { as } from './client';

export type BudgetScene = Awaited<ReturnType<typeof addBudgetScene>>;

export function line(title: string, fields: object = {}) {
  return { title, category: 'travel', amount: '10', ...fields };
}

export function manyLines(count: number) {
  return Array.from({ length: count }, (_, index) => line(`Line ${index + 1}`));
}

/** A project without lines, and somebody in each relation to it. */
export async function addBudgetScene() {
  const department = await addDepartment('Sales');
  const admin = await addPerson({ roles: ['administrator'] });
  const owner = await addPerson({ department });
  const member = await addPerson();
  const fields = { name: 'Fair', code: 'custom_fair', ownerId: owner.id, memberIds: [member.id] };
  const { id } = (await as(admin).post('/projects', fields)).data;
  const read = async () => (await as(admin).get(`/projects/${id}`)).data;

  return {
    id,
    department,
    admin,
    owner,
    member,
    finance: await addPerson({ roles: ['finance'] }),
    outsider: await addPerson(),
    path: `/projects/${id}`,
    linesPath: `/projects/${id}/budget-lines`,
    read,
    add: async (title: string, more?: object): Promise<BudgetLine> =>
      (await as(admin).post(`/projects/${id}/budget-lines`, line(title, more))).data,
    replace: async (by: { token: string }, lines: object[]) =>
      as(by).patch(`/projects/${id}`, { version: (await read()).version, lines }),
    titles: async () => (await read()).budget.lines.map(({ title }: BudgetLine) => title),
    /** Oldest first. */
    audit: async () => (await as(admin).get('/audit', { recordType: 'budgetLines', order: 'asc' })).data.items,
  };
}
