import { createHash } from 'node:crypto';
import {
  addDepartment,
  addPerson,
  as,
  column,
  refusal,
  somePdf,
  startForEachTest,
  success,
  uploadedId,
} from '../../support/api';
import { act, addPaymentScene, dataOf, delegate, type PaymentScene, walk } from '../../support/api/payments';

let scene: PaymentScene;

startForEachTest();

beforeEach(async () => {
  scene = await addPaymentScene();
});

async function edit({ id, version }: { id: number; version: number }, changes: object) {
  return dataOf(await as(scene.requester).patch(`/payments/${id}`, { version, ...changes }));
}

test('a receipt that is replaced by another of its name still opens, and the log tells them apart', async () => {
  const { requester, finance, admin } = scene;
  const [first, second] = [somePdf(), somePdf()];
  const firstId = await uploadedId(requester, first, { name: 'invoice.pdf' });
  const paid = await scene.requestIn('paid', { receiptIds: [firstId] });
  const returned = await walk(paid, [finance, 'fail'], [finance, 'return']);

  const edited = await edit(returned, { receiptIds: [await uploadedId(requester, second, { name: 'invoice.pdf' })] });
  const { id, rounds, receipts, receiptCount } = await walk(edited, [requester, 'submit']);

  const download = await as(finance).request(`/payments/${id}/receipts/${firstId}`);
  expect(first.equals(Buffer.from(await download.arrayBuffer()))).toBe(true);
  expect([receipts.length, receiptCount]).toEqual([1, 1]);
  expect(rounds).toMatchObject([{ submitted: { receipts: [{ id: firstId }] } }, { changed: ['receipts'] }]);
  const [, update] = dataOf(await as(admin).get('/audit', { recordType: 'payments' })).items;
  expect([update.before.receiptHashes, update.after.receiptHashes]).toEqual(
    [first, second].map((content) => [createHash('sha256').update(content).digest('hex')]),
  );
});

test('after a return, the approver sees what has changed', async () => {
  const { requester, finance, lead } = scene;
  const returned = await walk(await scene.requestIn('approval', { amount: '1234.50' }), [lead, 'return']);

  const edited = await edit(returned, { amount: '4234.50', account: '6200 99' });
  const payment = await walk(edited, [requester, 'submit'], [finance, 'handle']);

  expect((await scene.read(payment, lead)).rounds).toMatchObject([
    { outcome: 'returned', submitted: { amount: '1234.50', account: '6200 01' }, changed: [] },
    { outcome: null, submitted: { amount: '4234.50', account: '6200 99' }, changed: ['amount', 'account'] },
  ]);
  expect(column(await as(lead).get('/inbox'), 'isResubmitted')).toEqual([true]);
});

test('a paid request keeps its department and currency when its requester moves, or the department goes', async () => {
  const { requester, lead, admin, team, company } = scene;
  const payment = await scene.requestIn('paid');
  const successor = await addPerson({ roles: ['departmentHead'], heads: team });
  const other = await addDepartment('Other', company);
  const under = async ({ id }) => column(await as(admin).get('/payments', { departmentId: id }), 'id');
  const kept = { department: { id: team.id, name: 'Team' }, currency: 'CNY' };

  dataOf(await scene.changePerson(requester, { departmentId: other.id }));
  await scene.changeSettings({ currency: 'EUR' });
  expect(await scene.read(payment, successor)).toMatchObject(kept);
  expect(await Promise.all([team, company, other].map(under))).toEqual([[payment.id], [payment.id], []]);

  dataOf(await as(admin).delete(`/departments/${team.id}?version=1&departments=1&moveTo=${other.id}`));
  expect(await scene.read(payment, lead)).toMatchObject(kept);
  expect(await under(team)).toEqual([payment.id]);
  expect(await (await as(admin).request('/exports/payments?format=csv')).text()).toMatch(/,Team,.*,CNY\s*$/);
});

test('cancelling frees the budget', async () => {
  for (const status of ['approved', 'failed'] as const)
    await walk(await scene.requestIn(status), [scene.finance, 'cancel']);

  expect(await scene.readLine()).toMatchObject({ committed: '0.00', remaining: '100000.00' });
});

test("a leaver's returned request can be closed, and their draft holds no budget line", async () => {
  const { requester, finance, admin } = scene;
  const returned = await scene.requestIn('returned');
  const { budgetLineId, projectId } = await scene.addProject('Expo');
  await scene.draft({ budgetLineId, receiptIds: [await uploadedId(requester)] });
  const deleteLine = () => as(admin).delete(`/budget-lines/${budgetLineId}?version=1`);
  expect(await deleteLine()).toMatchObject(refusal('inUse'));

  await scene.deactivate(requester);

  expect(await act(finance, 'cancel', returned)).toMatchObject(success({ status: 'cancelled' }));
  expect(dataOf(await as(admin).get(`/projects/${projectId}`)).budget.lines[0].can).toContain('delete');
  expect(await deleteLine()).toMatchObject(success());
  expect(column(await as(admin).get('/audit', { recordType: 'payments', pageSize: 1 }), 'action')).toEqual(['delete']);
});

test('before people are deactivated, HR is told what they leave behind', async () => {
  const { requester, lead, colleague } = scene;
  const hr = as(await addPerson({ roles: ['hr'] }));
  for (const status of ['draft', 'review', 'approval', 'approved', 'returned', 'paid'] as const)
    await scene.requestIn(status);
  dataOf(await delegate(lead, colleague));

  expect(await hr.get('/handover', { personIds: lead.id })).toMatchObject(
    success({ departments: [{ name: 'Team' }], steps: 2, delegations: 1, openPayments: 0, projects: 0 }),
  );
  expect(await hr.get('/handover', { personIds: `${requester.id},${scene.admin.id}` })).toMatchObject(
    success({ departments: [], steps: 0, openPayments: 3, returnedPayments: 1, drafts: 1, projects: 1 }),
  );
  expect(await hr.get('/handover', { personIds: 999_999 })).toMatchObject(refusal('notFound'));
});

test('HR is told of the steps that nobody else may take', async () => {
  const { finance, admin } = scene;
  const hr = as(await addPerson({ roles: ['hr'] }));
  await scene.requestIn('review');

  expect(await hr.get('/handover', { personIds: finance.id })).toMatchObject(success({ stuckSteps: 0 }));
  expect(await hr.get('/handover', { personIds: `${finance.id},${admin.id}` })).toMatchObject(
    success({ stuckSteps: 1 }),
  );
});
