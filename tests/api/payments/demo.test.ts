import { paymentStatuses } from '../../../contract/choices';
import { seedEmptyDatabase } from '../../../mock/demo/database';
import {
  addSession,
  as,
  backdesk,
  column,
  emptyDatabaseForEachTest,
  somePdf,
  sql,
  startServer,
  success,
  upload,
  uploadedId,
} from '../../support/api';

emptyDatabaseForEachTest();

async function openDemo() {
  await seedEmptyDatabase(backdesk.database, 100, { withHours: false });
  await startServer();
  const account = async (id: number) =>
    addSession((await sql('select id, sign_in_epoch as "signInEpoch" from people where id = $1', id))[0]);
  return Promise.all([account(1), account(2), account(3), account(4), account(5)]);
}

test('the demo has requests in every status, some waiting for each account, and one receipt used twice', async () => {
  const accounts = await openDemo();
  const finance = as(accounts[2]);

  for (const account of accounts) {
    const mine = await as(account).get('/payments', { view: 'mine', pageSize: 200 });
    expect(new Set(column(mine, 'status'))).toEqual(new Set(paymentStatuses));
    expect((await as(account).get('/payments', { view: 'waiting' })).data.total).toBeGreaterThan(0);
  }
  const { items } = (await finance.get('/payments', { pageSize: 200 })).data;
  expect(items.filter((item: { hasDuplicateReceipt: boolean }) => item.hasDuplicateReceipt)).toHaveLength(2);

  const stored = await sql(
    'select distinct on (media_type) media_type, data from files join file_chunks on file_id = id',
  );
  expect(stored).toHaveLength(2);
  for (const { media_type: mediaType, data } of stored) {
    expect(await upload(accounts[4], data)).toMatchObject(success({ mediaType }));
  }
});

test("the demo's employee, finance and head take a request from draft to paid", async () => {
  const [, head, finance, , employee] = await openDemo();
  const [line] = (await as(employee).get('/projects/1')).data.budget.lines;
  const content = somePdf();
  const fileId = await uploadedId(employee, content);
  const fields = { budgetLineId: line.id, purpose: 'Cables', amount: '120', payee: 'Acme', account: '6200' };
  const { id } = (await as(employee).post('/payments', { ...fields, receiptIds: [fileId] })).data;

  const steps = [
    [employee, 'submit'],
    [finance, 'handle'],
    [head, 'approve'],
    [finance, 'pay'],
  ] as const;
  for (const [index, [person, action]] of steps.entries()) {
    expect(column(await as(person).get('/payments', { q: `#${id}` }), 'can')).toEqual([
      expect.arrayContaining([action]),
    ]);
    expect(await as(person).post(`/payments/${id}/${action}`, { version: index + 1, comment: 'BK1' })).toMatchObject(
      success(),
    );
  }

  expect(await as(employee).get(`/payments/${id}`)).toMatchObject(success({ status: 'paid', bankReference: 'BK1' }));
  const download = await as(head).request(`/payments/${id}/receipts/${fileId}`);
  expect(content.equals(Buffer.from(await download.arrayBuffer()))).toBe(true);
});
