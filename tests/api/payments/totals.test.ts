import { paymentStatuses } from '../../../contract/choices';
import { mergePaymentTotals } from '../../../server/features/payments';
import { as, backdesk, column, sql, startForEachTest, type TestPerson } from '../../support/api';
import { addPaymentScene, dataOf, type PaymentScene, walk } from '../../support/api/payments';

let scene: PaymentScene;

startForEachTest();

beforeEach(async () => {
  scene = await addPaymentScene();
});

async function expectTotalsOfItems(reader: TestPerson, query: object) {
  const { items, total, totalAmount } = dataOf(await as(reader).get('/payments', query));
  const sum = items.reduce((sum, { amount }) => sum + Number(amount), 0);
  expect({ query, total, totalAmount }).toEqual({ query, total: items.length, totalAmount: sum.toFixed(2) });
}

test('totals follow edits, deletions, decisions and moves, before and after their rows are merged', async () => {
  const { requester, lead, finance, division, team } = scene;
  for (const [index, status] of paymentStatuses.entries()) await scene.requestIn(status, { amount: `${2 ** index}` });
  const [edited, deleted] = [await scene.draft(), await scene.draft()];
  const { budgetLineId, projectId } = await scene.addProject('Move');
  dataOf(await as(requester).patch(`/payments/${edited.id}`, { version: 1, amount: '0.25', budgetLineId }));
  dataOf(await as(requester).delete(`/payments/${deleted.id}?version=1`));
  dataOf(await scene.changePerson(requester, { departmentId: division.id }));
  await walk(await scene.draft({ amount: '0.5' }), [requester, 'submit']);
  const queries = [
    {},
    { view: 'waiting' },
    { view: 'mine' },
    { status: 'draft' },
    { projectId },
    { departmentId: team.id },
  ];
  const check = () =>
    Promise.all([requester, lead, finance].flatMap((who) => queries.map((query) => expectTotalsOfItems(who, query))));

  await check();
  await mergePaymentTotals(backdesk.database.db);
  await check();
  expect(await sql('select from payment_totals where count <= 0')).toEqual([]);
});

test.each([{}, { order: 'asc' }, { sort: 'amount' }, { group: 'project', sort: 'amount', order: 'asc' }])(
  'pages near the end continue those near the start: %j',
  async (order) => {
    const { budgetLineId } = await scene.addProject('Move');
    for (const amount of [3, 1, 4, 1, 5, 9, 2])
      await scene.draft({ amount: `${amount}`, ...(amount % 2 === 0 && { budgetLineId }) });
    const idsOn = async (paging: object) =>
      column(await as(scene.requester).get('/payments', { ...order, ...paging }), 'id');

    const pages = await Promise.all([1, 2, 3, 4, 5].map((page) => idsOn({ page, pageSize: 2 })));
    expect(pages.map(({ length }) => length)).toEqual([2, 2, 2, 1, 0]);
    expect(pages.flat()).toEqual(await idsOn({}));
  },
);

test('a term of one or two characters is found anywhere in the text, and only whole', async () => {
  const { id } = await scene.draft({ payee: '上海铁路局', purpose: '100% 𠮷野' });
  await scene.draft({ payee: '海上路铁' });
  const find = async (q: string) => column(await as(scene.requester).get('/payments', { q }), 'id');

  for (const q of ['上海', '铁路', '路局', '局', '0%', '𠮷野', '上海 铁路局'])
    expect([q, await find(q)]).toEqual([q, [id]]);
  expect(await find('上铁')).toEqual([]);
});
