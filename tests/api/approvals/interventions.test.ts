import {
  addPerson,
  addRole,
  as,
  column,
  letPass,
  refusal,
  startForEachTest,
  success,
  type TestPerson,
} from '../../support/api';
import {
  act,
  addPaymentScene,
  approversIn,
  dataOf,
  daysFromToday,
  delegate,
  inboxOf,
  type PaymentScene,
  walk,
} from '../../support/api/payments';

let scene: PaymentScene;

startForEachTest();

beforeEach(async () => {
  scene = await addPaymentScene();
});

const post = (by: TestPerson, { id }: { id: number }, what: string, body?: object) =>
  as(by).post(`/approvals/payments/${id}/${what}`, body);

test('an approver adds somebody before themselves, and the step then comes back', async () => {
  const { lead, colleague, director, requester } = scene;
  const payment = await scene.requestIn('approval', { amount: '5000' });
  const add = (by: TestPerson, { id }: TestPerson) =>
    post(by, payment, 'approvers', { personId: id, comment: 'Your view?' });

  expect(await add(director, colleague)).toMatchObject(refusal('forbidden'));
  for (const person of [lead, requester]) expect(await add(lead, person)).toMatchObject(refusal('invalid', 'personId'));
  const { chain, timeline } = dataOf(await add(lead, colleague));

  expect(approversIn(chain)).toEqual(['Colleague', 'Lead', 'Director']);
  expect(timeline.at(-1)).toMatchObject({ action: 'addApprover', to: { name: 'Colleague' }, comment: 'Your view?' });
  expect(await act(lead, 'approve', payment)).toMatchObject(refusal('forbidden'));
  const seconded = await walk(payment, [colleague, 'approve']);
  expect(await add(lead, colleague)).toMatchObject({ message: expect.stringContaining('nobody approves twice') });
  expect((await walk(seconded, [lead, 'approve'], [director, 'approve'])).status).toBe('approved');
});

test('the step of somebody who was added, and leaves, goes to the fallback', async () => {
  const payment = await scene.requestIn('approval');
  dataOf(await post(scene.lead, payment, 'approvers', { personId: scene.colleague.id }));

  await scene.deactivate(scene.colleague);

  expect(approversIn((await scene.read(payment)).chain)).toEqual(['fallback', 'Lead']);
});

test('somebody who is copied in can read the request, but not decide on it', async () => {
  const { lead, colleague, team } = scene;
  const payment = await scene.requestIn('approval');
  const outsider = await addPerson({ roles: [await addRole({ 'hours.read': 'own' })], department: team });

  expect(await post(lead, payment, 'copies', { personId: outsider.id })).toMatchObject(refusal('invalid', 'personId'));
  dataOf(await post(lead, payment, 'copies', { personId: colleague.id }));

  expect(await scene.read(payment, colleague)).toMatchObject({ can: [], interventions: [] });
  expect(column(await as(colleague).get('/payments'), 'id')).toEqual([payment.id]);
  expect(await inboxOf(colleague)).toEqual([]);
});

test('a requester nudges once a day, while the request waits', async () => {
  const { requester, lead } = scene;
  const payment = await scene.requestIn('approval');

  expect(await post(lead, payment, 'nudge')).toMatchObject(refusal('forbidden'));
  expect(await post(requester, payment, 'nudge')).toMatchObject(success());
  await letPass('23 hours');
  expect(await post(requester, payment, 'nudge')).toMatchObject(refusal('tooManyRequests'));
  await letPass('61 minutes');
  expect(await post(requester, payment, 'nudge')).toMatchObject(success());
  expect(await post(requester, await walk(payment, [lead, 'approve']), 'nudge')).toMatchObject(refusal('wrongStatus'));
});

test('an administrator reassigns a step with a reason, never to themselves or the requester, and it stays there', async () => {
  const { admin, requester, colleague, director, lead } = scene;
  const payment = await scene.requestIn('approval', { amount: '5000' });
  const reassign = ({ id }: TestPerson, comment = 'Lead is ill') =>
    post(admin, payment, 'reassign', { stepId: payment.chain[0].id, personId: id, comment });

  for (const person of [admin, requester, director])
    expect(await reassign(person)).toMatchObject(refusal('invalid', 'personId'));
  expect(await reassign(colleague, ' ')).toMatchObject(refusal('invalid', 'comment'));
  expect(dataOf(await reassign(colleague)).timeline.at(-1)).toMatchObject({
    action: 'reassign',
    from: { name: 'Lead' },
    to: { name: 'Colleague' },
    comment: 'Lead is ill',
  });
  await scene.changeDepartment(scene.company, { approvalLimit: '1' });

  expect(await act(lead, 'approve', payment)).toMatchObject(refusal('forbidden'));
  expect((await walk(payment, [colleague, 'approve'], [director, 'approve'])).status).toBe('approved');
  expect(await reassign(lead)).toMatchObject(refusal('wrongStatus'));
});

test("an administrator can't bring a step to themselves through somebody who has delegated to them", async () => {
  const { admin, chief } = scene;
  const payment = await scene.requestIn('approval');
  const reassign = () =>
    post(admin, payment, 'reassign', { stepId: payment.chain[0].id, personId: chief.id, comment: 'Away' });
  dataOf(await delegate(chief, admin, daysFromToday(0), daysFromToday(2), ['timesheets']));
  const { id } = dataOf(await delegate(chief, admin, daysFromToday(1), daysFromToday(2)));

  expect(await reassign()).toMatchObject(refusal('invalid', 'personId'));
  dataOf(await as(chief).delete(`/delegations/${id}`));
  expect(await reassign()).toMatchObject(success());
});

test("a request that waits for nobody says so, until an administrator who isn't its requester reassigns it", async () => {
  const { admin, finance, chief, director } = scene;
  await scene.deactivate(chief);
  const payment = await walk(await scene.draft({}, admin), [admin, 'submit'], [finance, 'handle']);
  const reassigner = await addPerson({
    roles: [
      await addRole({ 'approvals.reassign': 'all', 'payments.read': 'all', 'hours.read': 'all', 'people.read': 'all' }),
    ],
  });
  const body = { stepId: payment.chain[0].id, personId: director.id, comment: 'No head' };
  const stuck = async () => column(await as(reassigner).get('/approvals/stuck'), 'link');
  await scene.requestIn('approval');

  expect([payment.waitsForNobody, await stuck()]).toEqual([true, [`/payments/${payment.id}`]]);
  expect(await post(admin, payment, 'reassign', body)).toMatchObject(refusal('forbidden'));
  expect(await post(reassigner, payment, 'reassign', body)).toMatchObject(success({ waitsForNobody: false }));
  expect(await stuck()).toEqual([]);
  expect(await act(director, 'approve', payment)).toMatchObject(success({ status: 'approved' }));
});
