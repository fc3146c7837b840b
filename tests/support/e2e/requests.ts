import type { BuiltInRole } from '../../../contract/permissions';
import type { Api } from './api';

/** The demo employee's project "Fair" with 1,000.00 for a stand, and a way to put requests on it. */
export async function addFair(apiAs: (role: BuiltInRole) => Promise<Api>) {
  const [admin, employee, finance, head] = await Promise.all([
    apiAs('administrator'),
    apiAs('employee'),
    apiAs('finance'),
    apiAs('departmentHead'),
  ]);
  const lines = [{ title: 'Stand', category: 'marketing', amount: '1000' }];
  const ownerId = (await employee('GET /me')).id;
  const project = await admin('POST /projects', { name: 'Fair', code: 'custom_fair', ownerId, lines });
  const takers = { submit: employee, handle: finance, approve: head, pay: finance };

  async function take(id: number, action: keyof typeof takers) {
    const { version } = await employee(`GET /payments/${id}`);
    await takers[action](`POST /payments/${id}/${action}`, { version, comment: 'Checked' });
  }

  async function request(purpose: string, amount: string, ...actions: (keyof typeof takers)[]): Promise<number> {
    const budgetLineId = project.budget.lines[0].id;
    const { id } = await employee('POST /payments', { budgetLineId, purpose, amount, payee: 'Expo', account: '6200' });
    for (const action of actions) await take(id, action);
    return id;
  }

  return { projectId: project.id, employee, finance, head, request, take };
}

/** The demo company comes with steps that wait. */
export async function emptyInbox(api: Api) {
  const items = (await api('GET /inbox?pageSize=100')).items.map(({ id }) => ({ id, comment: 'Later' }));
  if (items.length > 0) await api('POST /inbox/decisions', { decision: 'return', items });
}
