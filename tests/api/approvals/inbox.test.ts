import { errorCodes, successCode } from '../../../contract/errors';
import {
  as,
  column,
  listen,
  type Reply,
  refusal,
  sortedOutcomes,
  startForEachTest,
  success,
  type TestPerson,
} from '../../support/api';
import * as hours from '../../support/api/hours';
import { act, addPaymentScene, dataOf, delegate, inboxOf, type PaymentScene } from '../../support/api/payments';

let scene: PaymentScene;

startForEachTest();

beforeEach(async () => {
  scene = await addPaymentScene();
});

const stepsOf = async (person: TestPerson): Promise<number[]> => column(await as(person).get('/inbox'), 'id');
const codesOf = (reply: Reply) => dataOf(reply).map(({ code }) => code);

function decide(by: TestPerson, decision: string, ids: number[], comment?: string) {
  return as(by).post('/inbox/decisions', { decision, items: ids.map((id) => ({ id, comment })) });
}

test('it holds every type, oldest first, with counts, links and texts in the language of its reader', async () => {
  const { requester, lead, projectId } = scene;
  const { id } = await scene.requestIn('approval', { amount: '1234.5' });
  await hours.save(requester, hours.entry(projectId, hours.monday, 7.5));
  await hours.submitted(requester);
  await scene.requestIn('review');

  expect(await as(lead).get('/inbox')).toMatchObject(
    success({
      total: 2,
      counts: { payments: 1, timesheets: 1 },
      items: [
        { link: `/payments/${id}`, title: `#${id} Train tickets`, figure: '1,234.50 CNY', action: 'approve' },
        {
          link: `/hours?week=${hours.monday}&personId=${requester.id}`,
          figure: '7.5 h',
          details: '2026-03-02 to 2026-03-08',
          warnings: [],
          can: ['approve', 'return'],
        },
      ],
    }),
  );
  expect(await as(lead).with({ 'accept-language': 'zh-CN' }).get('/inbox', { type: 'timesheets' })).toMatchObject(
    success({
      total: 1,
      counts: { payments: 1 },
      items: [{ title: '2026 年第 10 周', requester: { name: 'Requester' } }],
    }),
  );
  expect(column(await as(lead).get('/inbox', { page: 2, pageSize: 1 }), 'type')).toEqual(['timesheets']);
  expect(await inboxOf(scene.director)).toEqual([]);
});

test("the view `toDo` has what waits outside the inbox: finance's to pay, and a requester's to correct", async () => {
  const { requester, finance, lead } = scene;
  const made = [];
  for (const status of ['review', 'approval', 'approved', 'returned'] as const)
    made.push(await scene.requestIn(status));
  const toDoOf = async (person: TestPerson) => column(await as(person).get('/payments', { view: 'toDo' }), 'id');

  expect(await Promise.all([finance, requester, lead].map(toDoOf))).toEqual([[made[2].id], [made[3].id], []]);
});

test('finance handles in bulk, and a head then decides on requests and weeks together', async () => {
  const { requester, finance, lead } = scene;
  const payments = [await scene.requestIn('review'), await scene.requestIn('review')];
  await hours.submitted(requester);

  expect(column(await as(finance).get('/inbox'), 'action')).toEqual(['handle', 'handle']);
  expect(codesOf(await decide(finance, 'approve', await stepsOf(finance)))).toEqual([successCode, successCode]);
  const [first, second, week] = await stepsOf(lead);

  expect(codesOf(await decide(lead, 'return', [first]))).toEqual([errorCodes.invalid]);
  expect(codesOf(await decide(scene.director, 'approve', [first, week]))).toEqual([
    errorCodes.forbidden,
    errorCodes.forbidden,
  ]);
  expect(codesOf(await decide(scene.colleague, 'approve', [first, 999_999]))).toEqual([
    errorCodes.notFound,
    errorCodes.notFound,
  ]);
  expect(codesOf(await decide(lead, 'refuse', [first, week], 'No'))).toEqual([successCode, errorCodes.wrongStatus]);
  expect(codesOf(await decide(lead, 'approve', [second, second, week]))).toEqual([
    successCode,
    errorCodes.wrongStatus,
    successCode,
  ]);

  expect(await Promise.all(payments.map((payment) => scene.read(payment)))).toMatchObject([
    { status: 'refused' },
    { status: 'approved' },
  ]);
  expect(await hours.readWeek(requester)).toMatchObject({ status: 'approved', decidedBy: { name: 'Lead' } });
});

test('a step of a round that was withdrawn approves nothing of the next', async () => {
  const { requester, lead } = scene;
  const week = await hours.submitted(requester);
  const seen = await stepsOf(lead);
  dataOf(await hours.act(requester, 'withdraw', week));
  await hours.submitted(requester);

  expect(codesOf(await decide(lead, 'approve', seen))).toEqual([errorCodes.wrongStatus]);
});

test('a decision in the inbox and one on the request, at once, count once', async () => {
  const payment = await scene.requestIn('approval', { amount: '5000' });
  const steps = await stepsOf(scene.lead);

  const [inbox, page] = await Promise.all([decide(scene.lead, 'approve', steps), act(scene.lead, 'approve', payment)]);

  expect([codesOf(inbox)[0] === successCode, ...sortedOutcomes([page])]).toEqual(
    page.outcome === 'ok' ? [false, 'ok'] : [true, 'stale'],
  );
  expect((await scene.read(payment)).chain).toMatchObject([{ state: 'approved' }, { state: 'current' }]);
});

test('a delegation covers the types that it names, and by default payments', async () => {
  const { requester, lead, colleague, director } = scene;
  await scene.requestIn('approval');
  const week = await hours.submitted(requester);
  const typesFor = async (person: TestPerson) => column(await as(person).get('/inbox'), 'type');

  await scene.letSeeEverybody(lead);
  dataOf(await delegate(lead, director));
  dataOf(await delegate(lead, colleague, undefined, undefined, ['timesheets']));

  expect([await typesFor(director), await typesFor(colleague)]).toEqual([['payments'], ['timesheets']]);
  expect(column(await as(colleague).get('/inbox'), 'onBehalfOf')).toMatchObject([{ name: 'Lead' }]);
  expect(await delegate(lead, colleague, undefined, undefined, [])).toMatchObject(refusal('invalid', 'types'));
  expect(await hours.act(colleague, 'approve', week)).toMatchObject(success({ status: 'approved' }));
});

test('a week has the timeline that a payment has', async () => {
  const { requester, lead, colleague } = scene;
  const week = await hours.submitted(requester);
  const path = `/approvals/timesheets/${week.id}`;
  dataOf(await as(lead).post(`${path}/comments`, { comment: 'Nothing?' }));
  const approved = dataOf(await hours.act(lead, 'approve', week));
  dataOf(await hours.act(lead, 'return', approved, { comment: 'Tuesday' }));

  expect(dataOf(await as(requester).get(path))).toMatchObject({
    timeline: [
      { action: 'submit', author: { name: 'Requester' } },
      { action: 'comment', comment: 'Nothing?' },
      { action: 'approve', author: { name: 'Lead' } },
      { action: 'return', comment: 'Tuesday' },
    ],
    chain: [{ approver: { name: 'Lead' }, state: 'ahead' }],
  });
  expect(await as(colleague).get(path)).toMatchObject(refusal('notFound'));
});

test('only those whose inbox changes are told to load it again', async () => {
  const { lead, director, chief, finance } = scene;
  const payment = await scene.requestIn('approval', { amount: '50000' });
  const streams = await Promise.all([lead, director, chief, finance].map((person) => listen(as(person))));

  dataOf(await act(lead, 'approve', payment));

  const told = await Promise.all(streams.map(async (stream) => (await stream.topics()).includes('inbox')));
  expect(told).toEqual([true, true, false, false]);
});
