import { errorCodes, successCode } from '../../../contract/errors';
import { as, column, overlapping, type Reply, startForEachTest, type TestPerson } from '../../support/api';
import { addPaymentScene, dataOf, type PaymentScene } from '../../support/api/payments';

let scene: PaymentScene;

startForEachTest();

beforeEach(async () => {
  scene = await addPaymentScene();
});

function bulk(by: TestPerson, action: string, rows: { id: number; version: number; reference?: string }[]) {
  const items = rows.map(({ id, version, reference }) => ({ id, version, reference }));
  return as(by).post('/payments/bulk', { action, items });
}

const codesOf = (reply: Reply) => dataOf(reply).map(({ code }: { code: number }) => code);

test('each row of a bulk approval has its own result', async () => {
  const [first, last] = [await scene.requestIn('approval'), await scene.requestIn('approval')];
  const [inReview, draft] = [await scene.requestIn('review'), await scene.draft()];

  const reply = await bulk(scene.lead, 'approve', [first, first, inReview, draft, last]);

  expect(codesOf(reply)).toEqual([
    successCode,
    errorCodes.stale,
    errorCodes.wrongStatus,
    errorCodes.notFound,
    successCode,
  ]);
  expect(column(await as(scene.lead).get('/payments', { status: 'approved' }), 'id')).toEqual([last.id, first.id]);
});

test('a bulk payment takes a reference for each row', async () => {
  const [first, second] = [await scene.requestIn('approved'), await scene.requestIn('approved')];
  const rows = [first, { ...second, reference: 'BK-2' }];

  expect(codesOf(await bulk(scene.lead, 'pay', rows))).toEqual([errorCodes.forbidden, errorCodes.forbidden]);
  expect(codesOf(await bulk(scene.finance, 'pay', rows))).toEqual([errorCodes.invalid, successCode]);

  expect(column(await as(scene.finance).get('/payments'), 'bankReference')).toEqual(['BK-2', null]);
  expect(await scene.readLine()).toMatchObject({ committed: '100.00', paid: '100.00' });
});

test('two bulk payments of the same rows in opposite orders pay each once', async () => {
  const rows = [await scene.requestIn('approved'), await scene.requestIn('approved')].map((row) => ({
    ...row,
    reference: 'BK',
  }));

  const replies = await overlapping([
    () => bulk(scene.finance, 'pay', rows),
    () => bulk(scene.admin, 'pay', rows.toReversed()),
  ]);

  expect(replies.map(codesOf)).toEqual([
    [successCode, successCode],
    [errorCodes.stale, errorCodes.stale],
  ]);
  expect(await scene.readLine()).toMatchObject({ committed: '0.00', paid: '200.00' });
});
