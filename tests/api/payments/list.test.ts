import { paymentStatuses } from '../../../contract/choices';
import {
  addDepartment,
  addPerson,
  addRole,
  as,
  column,
  listen,
  refusal,
  startForEachTest,
  success,
  type TestPerson,
} from '../../support/api';
import { addPaymentScene, dataOf, type PaymentScene, waitingFor, walk } from '../../support/api/payments';

let scene: PaymentScene;

startForEachTest();

beforeEach(async () => {
  scene = await addPaymentScene();
});

const addOtherHead = async () => {
  const department = await addDepartment('Other', scene.company);
  return addPerson({ roles: ['departmentHead'], department, heads: department });
};

test('lists, totals and searches cover the same scope, and a draft is private', async () => {
  const { requester, colleague, lead, director, finance, admin } = scene;
  await scene.draft({ amount: '1' });
  await scene.requestIn('review', { amount: '20' });
  await walk(await scene.draft({ amount: '300' }, director), [director, 'submit']);
  const seen: [TestPerson, number, string][] = [
    [requester, 2, '21.00'],
    [colleague, 0, '0.00'],
    [await addOtherHead(), 0, '0.00'],
    [lead, 1, '20.00'],
    [director, 2, '320.00'],
    [finance, 2, '320.00'],
    [admin, 2, '320.00'],
  ];

  for (const [person, total, totalAmount] of seen) {
    const list = dataOf(await as(person).get('/payments', { q: 'rail', group: 'project' }));
    expect(list).toMatchObject({ total, totalAmount, subtotals: total ? [{ count: total, amount: totalAmount }] : [] });
    expect(list.items).toHaveLength(total);
  }
});

test('each request waits for whoever holds it', async () => {
  for (const status of paymentStatuses) await scene.requestIn(status);
  await walk(await scene.draft({}, scene.finance), [scene.finance, 'submit']);
  const statuses = async (person: TestPerson) =>
    column(await as(person).get('/payments', { view: 'waiting' }), 'status').sort();

  expect(await statuses(scene.requester)).toEqual(['returned']);
  expect(await statuses(scene.finance)).toEqual(['approved', 'failed', 'review']);
  expect(await statuses(scene.lead)).toEqual(['approval']);
  expect(await statuses(scene.director)).toEqual([]);
  expect(await as(scene.finance).get('/payments', { view: 'mine' })).toMatchObject(success({ total: 1 }));
});

test("a branch's own finance staff process that branch alone", async () => {
  const role = await addRole({ 'payments.read': 'all', 'payments.process': 'departments' });
  const clerk = await addPerson({ roles: [role], department: scene.team });
  const { id } = await scene.requestIn('review');
  await walk(await scene.draft({}, scene.chief), [scene.chief, 'submit']);

  expect(await waitingFor(clerk)).toEqual([id]);
  expect(column(await as(clerk).get('/payments'), 'can')).toEqual([[], ['handle', 'return', 'refuse']]);
});

test('it filters, searches, sorts and groups, with sums over the whole filter', async () => {
  const { budgetLineId, projectId } = await scene.addProject('Expo');
  const { id } = await scene.requestIn('review', { amount: '9', purpose: '云主机 100%' });
  await scene.requestIn('paid', { amount: '100', budgetLineId });
  await scene.requestIn('paid', { amount: '20', payee: 'Café Müller' });
  await scene.requestIn('review', { amount: '3', budgetLineId });
  const list = (query: Record<string, string | number>) => as(scene.finance).get('/payments', query);
  const amounts = async (query: Record<string, string | number>) => column(await list(query), 'amount').map(Number);

  expect(await amounts({})).toEqual([3, 20, 100, 9]);
  expect(await amounts({ sort: 'amount', order: 'asc' })).toEqual([3, 9, 20, 100]);
  expect(await amounts({ status: 'paid', projectId })).toEqual([100]);
  expect(await amounts({ requesterId: scene.lead.id })).toEqual([]);
  expect(await amounts({ q: 'MULLER train' })).toEqual([20]);
  for (const q of ['主机', '%', `#${id}`]) expect(await amounts({ q })).toEqual([9]);

  const grouped = { group: 'project', sort: 'amount' };
  expect(await amounts(grouped)).toEqual([100, 3, 20, 9]);
  expect(await list({ ...grouped, page: 2, pageSize: 1 })).toMatchObject(
    success({ total: 4, totalAmount: '132.00', subtotals: [{ projectId, count: 2, amount: '103.00' }] }),
  );
  expect(await list({ ...grouped, page: 9 })).toMatchObject(success({ items: [], total: 4, subtotals: [] }));
  expect(await list({ status: 'lost' })).toMatchObject(refusal('invalid', 'status'));
});

test('a change is announced to those who see the request', async () => {
  const { requester, lead, finance, colleague } = scene;
  const streams = await Promise.all(
    [requester, lead, finance, colleague, await addOtherHead()].map((person) => listen(as(person))),
  );
  const told = () => Promise.all(streams.map(async (stream) => (await stream.topics()).includes('payments')));

  const draft = await scene.draft();
  expect(await told()).toEqual([true, false, false, false, false]);
  await walk(draft, [requester, 'submit']);
  expect(await told()).toEqual([true, true, true, false, false]);
});

test('the audit log keeps what a request says from a reader who may not see every request', async () => {
  await scene.requestIn('review');
  const auditor = await addPerson({ roles: [await addRole({ 'audit.read': 'all' })] });
  const entries = async (reader: TestPerson) =>
    JSON.stringify(dataOf(await as(reader).get('/audit', { recordType: 'payments' })));

  expect(await entries(scene.admin)).toContain('Rail Ltd');
  expect(await entries(auditor)).toContain('review');
  expect(await entries(auditor)).not.toMatch(/Rail Ltd|6200 01|100\.00/);
});
