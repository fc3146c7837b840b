import { addPerson, addRole, as, refusal, startForEachTest, success } from '../../support/api';
import * as hours from '../../support/api/hours';
import {
  act,
  addPaymentScene,
  approversIn,
  dataOf,
  inboxOf,
  type PaymentScene,
  walk,
} from '../../support/api/payments';

let scene: PaymentScene;

startForEachTest();

beforeEach(async () => {
  scene = await addPaymentScene();
});

const [handling, heads] = [{ kind: 'handling' }, { kind: 'heads' }];
const person = ({ id }: { id: number }, from?: string) => ({ kind: 'person', personId: id, from });
const role = ({ id }: { id: number }, from?: string) => ({ kind: 'role', roleId: id, from });

const setRoute = (steps: object[], type = 'payments', version = 1) =>
  as(scene.admin).put(`/approval-routes/${type}`, { version, steps });

test('by default finance handles a payment before the heads approve, and a week goes to its head', async () => {
  expect(await as(scene.admin).get('/approval-routes')).toMatchObject(
    success([
      { type: 'payments', steps: [handling, heads] },
      { type: 'timesheets', steps: [heads] },
    ]),
  );
});

test('steps for a person and a role count from their amounts upward, in requests submitted from then on', async () => {
  const { colleague, lead, director } = scene;
  const legal = await addRole({ 'payments.read': 'own' }, 'Legal');
  const [lawyer, other] = [await addPerson({ roles: [legal] }), await addPerson({ roles: [legal] })];
  const earlier = await scene.requestIn('review', { amount: '5000' });

  dataOf(await setRoute([handling, person(colleague, '500'), heads, role(legal, '5000')]));
  await scene.changeDepartment(scene.company, { approvalLimit: '1' });

  const chainFor = async (amount: string) => approversIn((await scene.draft({ amount })).chain);
  expect(await chainFor('499.99')).toEqual(['Lead']);
  expect(await chainFor('500')).toEqual(['Colleague', 'Lead']);
  expect(approversIn((await scene.read(earlier)).chain)).toEqual(['Lead', 'Director']);

  const payment = await walk(
    await scene.requestIn('approval', { amount: '5000' }),
    [colleague, 'approve'],
    [lead, 'approve'],
    [director, 'approve'],
  );
  expect(await inboxOf(other)).toEqual([`/payments/${payment.id}`]);
  expect(await act(lawyer, 'approve', payment)).toMatchObject(success({ status: 'approved' }));
  expect(await inboxOf(other)).toEqual([]);
});

test('a long week takes a second approval', async () => {
  const { requester, lead, director, projectId } = scene;
  dataOf(await setRoute([heads, person(director, '20')], 'timesheets'));
  await hours.save(requester, hours.entry(projectId, hours.monday, 20));

  const week = dataOf(await hours.act(lead, 'approve', await hours.submitted(requester)));

  expect(week).toMatchObject({ status: 'submitted', approver: { name: 'Director' }, can: [] });
  expect(await hours.act(director, 'approve', week)).toMatchObject(success({ status: 'approved' }));
  expect(await hours.act(lead, 'approve', await hours.submitted(requester, '2026-03-09'))).toMatchObject(
    success({ status: 'approved' }),
  );
});

test('an example shows an unsaved route, in which nobody approves twice or for themselves', async () => {
  const { admin, requester, director, chief } = scene;
  const example = async (steps: object[], { id }) =>
    approversIn(
      dataOf(await as(admin).post('/approval-routes/payments/example', { steps, requesterId: id, amount: '5000' })),
    );

  expect(await example([handling, heads, person(chief)], requester)).toEqual(['Lead', 'Director', 'Chief']);
  expect(await example([handling, heads, person(director)], requester)).toEqual(['Lead', 'Director']);
  expect(await example([handling, heads, person(director)], director)).toEqual(['Chief', 'fallback']);
  expect(dataOf(await as(admin).get('/approval-routes'))[0].version).toBe(1);
});

test('a route that drops a control, or names nobody, is refused, and so is a stale one', async () => {
  const { colleague } = scene;
  for (const steps of [
    [heads],
    [handling],
    [heads, handling],
    [person(colleague), handling, heads],
    [handling, heads, heads],
    [handling, heads, person(colleague), person(colleague)],
  ])
    expect(await setRoute(steps)).toMatchObject(refusal('invalid', 'steps'));
  expect(await setRoute([handling, heads], 'timesheets')).toMatchObject(refusal('invalid', 'steps'));
  expect(await setRoute([handling, heads, role({ id: 999 })])).toMatchObject(refusal('invalid', 'steps.2.roleId'));
  expect(await setRoute([handling, heads, person(await addPerson({ active: false }))])).toMatchObject(
    refusal('invalid', 'steps.2.personId'),
  );

  dataOf(await setRoute([handling, heads, person(colleague)]));
  expect(await setRoute([handling, heads])).toMatchObject({ outcome: 'stale', data: { current: { version: 2 } } });
  expect(dataOf(await as(scene.admin).get('/audit', { recordType: 'approvalRoutes' })).items).toMatchObject([
    { after: { steps: [handling, heads, { id: colleague.id, name: 'Colleague' }] } },
  ]);
});

test("while a route or a waiting request names a role, it can't be deleted, nor its holder's number changed by HR", async () => {
  const { admin, requester } = scene;
  const [legal, unheld] = [await addRole({ 'payments.read': 'own' }), await addRole({ 'payments.read': 'own' })];
  const [lawyer, hr] = [await addPerson({ roles: [legal] }), await addPerson({ roles: ['hr'] })];
  const remove = () => as(admin).delete(`/roles/${unheld.id}`);
  const changeNumber = () => scene.changePerson(lawyer, { mobile: '13911110000' }, hr);
  dataOf(await setRoute([handling, heads, role(legal), role(unheld)]));
  expect(await remove()).toMatchObject(refusal('inUse'));

  const payment = await scene.requestIn('approval');
  dataOf(await setRoute([handling, heads], 'payments', 2));
  expect([await remove(), await changeNumber()]).toMatchObject([
    refusal('inUse'),
    refusal('exceedsOwnAccess', 'mobile'),
  ]);

  await walk(payment, [requester, 'withdraw']);
  expect([await remove(), await changeNumber()]).toMatchObject([success(), success()]);
});
