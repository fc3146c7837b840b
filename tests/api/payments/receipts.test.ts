import {
  as,
  type Client,
  column,
  letPass,
  nobody,
  readReply,
  refusal,
  somePdf,
  sql,
  startForEachTest,
  startServer,
  success,
  uploadedId,
} from '../../support/api';
import { addPaymentScene, dataOf, type PaymentScene } from '../../support/api/payments';

let scene: PaymentScene;

startForEachTest();

beforeEach(async () => {
  scene = await addPaymentScene();
});

const attach = (receiptIds: string[]) => as(scene.requester).post('/payments', { ...scene.fields, receiptIds });
const storedIds = async () => (await sql('select distinct file_id from file_chunks')).map((row) => row.file_id);

test('a receipt downloads under its name, as something that no browser runs', async () => {
  const content = Buffer.concat([somePdf(), Buffer.alloc(1_300_000, '<script>alert(1)</script>')]);
  const fileId = await uploadedId(scene.requester, content, { name: '发票 (1).pdf' });
  const { id } = await scene.draft({ receiptIds: [fileId] });

  const response = await as(scene.requester).request(`/payments/${id}/receipts/${fileId}`);

  expect(content.equals(Buffer.from(await response.arrayBuffer()))).toBe(true);
  const headers = Object.fromEntries(response.headers);
  expect(headers).toMatchObject({
    'content-type': 'application/pdf',
    'content-security-policy': expect.stringContaining('sandbox'),
    'x-content-type-options': 'nosniff',
  });
  expect(decodeURIComponent(String(headers['content-disposition']))).toMatch(
    /^attachment;.* filename\*=UTF-8''发票 \(1\)\.pdf$/,
  );
});

test('whoever may see the request may download, and nobody else', async () => {
  const { requester, colleague, lead, finance } = scene;
  const fileId = await uploadedId(requester);
  const { id } = await scene.requestIn('review', { receiptIds: [fileId] });
  const colleagues = await scene.draft({}, colleague);
  async function download(client: Client, paymentId = id) {
    const response = await client.request(`/payments/${paymentId}/receipts/${fileId}`);
    return response.ok ? (await response.blob()).type : (await readReply(response)).outcome;
  }

  for (const reader of [requester, lead, finance]) expect(await download(as(reader))).toBe('application/pdf');
  expect(await download(as(colleague))).toBe('notFound');
  expect(await download(as(colleague), colleagues.id)).toBe('notFound');
  expect(await download(nobody)).toBe('signInRequired');
});

test('a request holds 20 files in their order, and a refusal loses none of them', async () => {
  const ids = await Promise.all(Array.from({ length: 21 }, () => uploadedId(scene.requester)));
  const twenty = ids.slice(1);

  expect(await attach(ids)).toMatchObject(refusal('invalid', 'receiptIds'));
  expect(await attach([...twenty.slice(1), await uploadedId(scene.colleague)])).toMatchObject(
    refusal('invalid', 'receiptIds'),
  );
  expect(await attach(twenty)).toMatchObject(success({ receipts: twenty.map((id) => ({ id })) }));
  expect(await attach(twenty.slice(0, 1))).toMatchObject(refusal('invalid', 'receiptIds'));
});

test('files go when they are taken off, with their draft, or after a day unattached', async () => {
  const requester = as(scene.requester);
  const [kept, removed] = [await uploadedId(scene.requester), await uploadedId(scene.requester)];
  const { id } = await scene.draft({ receiptIds: [kept, removed] });
  dataOf(await requester.patch(`/payments/${id}`, { version: 1, receiptIds: [kept] }));
  expect(await storedIds()).toEqual([kept]);

  await uploadedId(scene.requester);
  await letPass('23 hours');
  await startServer();
  expect(await storedIds()).toHaveLength(2);
  await letPass('2 hours');
  await startServer();
  expect(await storedIds()).toEqual([kept]);

  dataOf(await requester.delete(`/payments/${id}?version=2`));
  expect(await storedIds()).toEqual([]);
});

test('a receipt that is on another submitted request is flagged to finance and approvers, whatever its name', async () => {
  const { requester, lead, finance } = scene;
  const content = somePdf();
  const withCopy = async (name: string) => ({ receiptIds: [await uploadedId(requester, content, { name })] });
  await scene.draft(await withCopy('a.pdf'));
  const first = await scene.requestIn('paid', await withCopy('b.pdf'));
  expect(column(await as(finance).get('/payments'), 'hasDuplicateReceipt')).toEqual([false]);

  const { id } = await scene.requestIn('approval', await withCopy('c.pdf'));

  expect(column(await as(finance).get('/payments'), 'hasDuplicateReceipt')).toEqual([true, true]);
  expect(column(await as(lead).get('/inbox'), 'warnings')).toContainEqual(['A receipt is also on another request']);
  expect(await as(lead).get(`/payments/${id}`)).toMatchObject(success({ receipts: [{ alsoOn: [first.id] }] }));
  expect(await as(requester).get(`/payments/${id}`)).toMatchObject(
    success({ hasDuplicateReceipt: false, receipts: [{ alsoOn: [] }] }),
  );
});
