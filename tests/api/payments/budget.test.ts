import { addPerson, as, overlapping, refusal, sortedOutcomes, startForEachTest, success } from '../../support/api';
import { act, addPaymentScene, dataOf, type PaymentScene, walk } from '../../support/api/payments';

let scene: PaymentScene;

startForEachTest();

beforeEach(async () => {
  scene = await addPaymentScene();
});

const setAmount = async (amount: string) =>
  as(scene.admin).patch(`/budget-lines/${scene.budgetLineId}`, { version: (await scene.readLine()).version, amount });

test('a line shows what is committed, paid and left, to the cent', async () => {
  const amounts = {
    draft: '0.01',
    review: '0.10',
    approval: '0.20',
    approved: '4',
    failed: '50',
    paid: '600',
    returned: '7',
    refused: '8',
    withdrawn: '9',
  };
  for (const [status, amount] of Object.entries(amounts))
    await scene.requestIn(status as keyof typeof amounts, { amount });

  expect(await scene.readLine()).toMatchObject({
    amount: '100000.00',
    committed: '54.30',
    paid: '600.00',
    remaining: '99345.70',
  });
  expect(await as(scene.requester).get(`/projects/${scene.projectId}`)).toMatchObject(
    success({ budgetCommitted: '54.30', budgetPaid: '600.00' }),
  );
});

test('a refusal says how much is left, and exactly that much can be had', async () => {
  await scene.requestIn('review', { amount: '98765.50' });
  const { id, version } = await scene.draft({ amount: '1234.51' });

  expect(await act(scene.requester, 'submit', { id, version })).toMatchObject({
    ...refusal('overBudget', 'amount'),
    message: expect.stringContaining('1,234.50'),
  });

  await walk(dataOf(await as(scene.requester).patch(`/payments/${id}`, { version, amount: '1234.50' })), [
    scene.requester,
    'submit',
  ]);
  expect(await scene.readLine()).toMatchObject({ remaining: '0.00' });
});

test("concurrent requests can't overspend a line", async () => {
  const drafts = await Promise.all(Array.from({ length: 5 }, () => scene.draft({ amount: '40000' })));

  const replies = await overlapping(drafts.map((draft) => () => act(scene.requester, 'submit', draft)));

  expect(sortedOutcomes(replies)).toEqual(['ok', 'ok', 'overBudget', 'overBudget', 'overBudget']);
  expect(await scene.readLine()).toMatchObject({ committed: '80000.00' });
});

test("a line can't be lowered below its use, even by an edit that overlaps a request", async () => {
  await scene.requestIn('paid', { amount: '600' });
  const draft = await scene.draft({ amount: '400' });

  const replies = await overlapping([() => act(scene.requester, 'submit', draft), () => setAmount('999.99')]);

  expect(replies).toMatchObject([success(), refusal('overBudget', 'amount')]);
  expect(await setAmount('1000')).toMatchObject(success({ remaining: '0.00' }));
});

test("a line in use can't be deleted, by itself or with the whole budget", async () => {
  const { id } = await scene.draft();
  const admin = as(scene.admin);
  const [linePath, projectPath] = [`/budget-lines/${scene.budgetLineId}?version=1`, `/projects/${scene.projectId}`];
  const { version, budget } = dataOf(await admin.get(projectPath));

  expect(budget.lines).toMatchObject([{ can: ['edit', 'lock'] }]);
  expect(await admin.delete(linePath)).toMatchObject(refusal('inUse'));
  expect(await admin.patch(projectPath, { version, lines: [] })).toMatchObject(refusal('inUse'));

  dataOf(await as(scene.requester).delete(`/payments/${id}?version=1`));
  expect(dataOf(await admin.get(projectPath)).budget.lines[0].can).toContain('delete');
  expect(await admin.delete(linePath)).toMatchObject(success());
});

test('a returned request takes its amount to the line that it is moved to', async () => {
  const other = await scene.addProject('Expo');
  const { id, version } = await scene.requestIn('returned');

  const moved = dataOf(
    await as(scene.requester).patch(`/payments/${id}`, { version, budgetLineId: other.budgetLineId }),
  );

  expect(await walk(moved, [scene.requester, 'submit'])).toMatchObject({ project: { name: 'Expo' } });
  expect(await scene.readLine()).toMatchObject({ committed: '0.00' });
  expect(await as(scene.admin).get(`/projects/${other.projectId}`)).toMatchObject(
    success({ budgetCommitted: '100.00' }),
  );
});

test('nobody spends from a project that they are not on or that is archived, but what is under way goes on', async () => {
  const [draft, approved] = [await scene.draft(), await scene.requestIn('approved')];
  expect(await as(await addPerson()).post('/payments', scene.fields)).toMatchObject(refusal('invalid', 'budgetLineId'));

  dataOf(await as(scene.admin).post(`/projects/${scene.projectId}/archive`));

  expect(await act(scene.requester, 'submit', draft)).toMatchObject(refusal('invalid', 'budgetLineId'));
  expect(await act(scene.finance, 'pay', approved)).toMatchObject(success({ status: 'paid' }));
});
