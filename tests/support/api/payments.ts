import type { ChainStep } from '../../../contract/approvals';
import type { PaymentStatus, PaymentTransition } from '../../../contract/choices';
import type { PaymentDetail } from '../../../contract/payments';
import { sql } from './backdesk';
import { addDepartment, addPerson, addRole, type TestPerson } from './builders';
import { as, column, type Reply } from './client';

export type PaymentScene = Awaited<ReturnType<typeof addPaymentScene>>;

type Saved = Pick<PaymentDetail, 'id' | 'version'>;

export function dataOf({ outcome, message, data }: Reply) {
  if (outcome !== 'ok') throw new Error(`Expected a success, but: ${message}`);
  return data;
}

/** It comes with a comment, which serves as a reason or a bank reference too. */
export function act(by: TestPerson, action: PaymentTransition, { id, version }: Saved, body: object = {}) {
  return as(by).post(`/payments/${id}/${action}`, { version, comment: 'Noted', ...body });
}

/** Takes steps that must all succeed. */
export async function walk(payment: PaymentDetail, ...steps: [TestPerson, PaymentTransition][]) {
  let current = payment;
  for (const [by, action] of steps) current = dataOf(await act(by, action, current));
  return current;
}

export async function waitingFor(person: TestPerson): Promise<number[]> {
  return column(await as(person).get('/payments', { view: 'waiting', sort: 'id', order: 'asc' }), 'id');
}

export async function inboxOf(person: TestPerson): Promise<string[]> {
  return column(await as(person).get('/inbox', { pageSize: 200 }), 'link');
}

export function approversIn(chain: ChainStep[]) {
  return chain.map(({ approver, role }) => approver?.name ?? role?.name ?? 'fallback');
}

export function daysFromToday(days: number, timeZone = 'Asia/Shanghai') {
  return new Date(Date.now() + days * 86_400_000).toLocaleDateString('en-CA', { timeZone });
}

export function delegate(
  from: TestPerson,
  to: TestPerson,
  startsOn = daysFromToday(-2),
  endsOn = daysFromToday(2),
  types?: string[],
) {
  return as(from).post('/delegations', { delegateId: to.id, startsOn, endsOn, types });
}

async function addLevel(name: string, headName: string, limit: number | null, parent?: { id: number }) {
  const department = await addDepartment(name, parent);
  await sql('update departments set approval_limit = $1 where id = $2', limit, department.id);
  const head = await addPerson({ name: headName, roles: ['departmentHead'], department, heads: department });
  return [department, head] as const;
}

/**
 * The requester is in a team, whose Lead approves up to 1,000. Above are the Director, up to 10,000, and the Chief.
 * Everybody is on a project with a budget line of 100,000.
 */
export async function addPaymentScene() {
  const [company, chief] = await addLevel('Company', 'Chief', null);
  const [division, director] = await addLevel('Division', 'Director', 10_000, company);
  const [team, lead] = await addLevel('Team', 'Lead', 1000, division);
  const people = {
    chief,
    director,
    lead,
    requester: await addPerson({ name: 'Requester', department: team }),
    colleague: await addPerson({ name: 'Colleague', department: team }),
    finance: await addPerson({ name: 'Finance', roles: ['finance'], department: company }),
    admin: await addPerson({ name: 'Admin', roles: ['administrator'], department: company }),
  };
  const { requester, finance, admin } = people;

  async function addProject(name: string, amount = '100000') {
    const memberIds = Object.values(people).map(({ id }) => id);
    const lines = [{ title: 'Travel', category: 'travel', amount }];
    const fields = { name, code: `custom_${name.toLowerCase()}`, ownerId: admin.id, memberIds, lines };
    const { id, budget } = dataOf(await as(admin).post('/projects', fields));
    return { projectId: id as number, budgetLineId: budget.lines[0].id as number };
  }
  const { projectId, budgetLineId } = await addProject('Fair');
  const fields = { budgetLineId, purpose: 'Train tickets', amount: '100', payee: 'Rail Ltd', account: '6200 01' };

  async function draft(more: object = {}, by = requester): Promise<PaymentDetail> {
    return dataOf(await as(by).post('/payments', { ...fields, ...more }));
  }

  const submitted: [TestPerson, PaymentTransition] = [requester, 'submit'];
  const approved: (typeof submitted)[] = [submitted, [finance, 'handle'], [lead, 'approve']];
  const ways: Record<PaymentStatus, (typeof submitted)[]> = {
    draft: [],
    review: [submitted],
    approval: [submitted, [finance, 'handle']],
    approved,
    paid: [...approved, [finance, 'pay']],
    failed: [...approved, [finance, 'fail']],
    returned: [submitted, [finance, 'return']],
    refused: [submitted, [finance, 'refuse']],
    withdrawn: [submitted, [requester, 'withdraw']],
    cancelled: [...approved, [finance, 'cancel']],
  };

  return {
    ...people,
    people,
    company,
    division,
    team,
    projectId,
    budgetLineId,
    fields,
    addProject,
    draft,
    /** A request of the requester's. Past `approval`, its amount must be within the Lead's limit. */
    requestIn: async (status: PaymentStatus, more?: object) => walk(await draft(more), ...ways[status]),
    readLine: async () => dataOf(await as(admin).get(`/projects/${projectId}`)).budget.lines[0],
    async changeDepartment({ id }: { id: number }, changes: object) {
      const [{ version }] = await sql('select version from departments where id = $1', id);
      dataOf(await as(admin).patch(`/departments/${id}`, { version, ...changes }));
    },
    async changePerson({ id }: { id: number }, changes: object, by = admin) {
      const [{ version }] = await sql('select version from people where id = $1', id);
      return as(by).patch(`/people/${id}`, { version, ...changes });
    },
    async changeSettings(changes: object) {
      const { version } = dataOf(await as(admin).get('/settings'));
      dataOf(await as(admin).patch('/settings', { version, ...changes }));
    },
    read: async ({ id }: { id: number }, by = admin): Promise<PaymentDetail> =>
      dataOf(await as(by).get(`/payments/${id}`)),
    /** A head sees only their own departments, and so can choose nobody above. */
    async letSeeEverybody({ id }: TestPerson) {
      await sql('insert into role_holders values ($1, $2)', id, (await addRole({ 'people.read': 'all' })).id);
    },
    deactivate: async ({ id }: TestPerson) => dataOf(await as(admin).post('/people/deactivate', { ids: [id] })),
  };
}
