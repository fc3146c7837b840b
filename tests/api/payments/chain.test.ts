import { addPerson, addRole, as, refusal, startForEachTest, success, type TestPerson } from '../../support/api';
import {
  act,
  addPaymentScene,
  approversIn,
  dataOf,
  type PaymentScene,
  waitingFor,
  walk,
} from '../../support/api/payments';

let scene: PaymentScene;

startForEachTest();

beforeEach(async () => {
  scene = await addPaymentScene();
});

async function preview(amount: string, by: TestPerson = scene.requester) {
  return approversIn(dataOf(await as(by).get('/payments/chain', { amount })));
}

test('the chain climbs until a limit covers the amount, and a top without a limit covers everything', async () => {
  expect(await preview('1000')).toEqual(['Lead']);
  expect(await preview('1000.01')).toEqual(['Lead', 'Director']);
  expect(await preview('999999999999999.99')).toEqual(['Lead', 'Director', 'Chief']);

  await scene.changeDepartment(scene.team, { approvalLimit: null });
  expect(await preview('1')).toEqual(['Lead', 'Director']);
});

test('it skips the requester, vacancies and deactivated people, and asks nobody twice', async () => {
  expect(await preview('1', scene.lead)).toEqual(['Director']);
  expect(await preview('1', scene.chief)).toEqual(['fallback']);
  expect(await preview('1', await addPerson())).toEqual(['fallback']);

  await scene.changeDepartment(scene.team, { headId: scene.chief.id });
  expect(await preview('50000')).toEqual(['Director', 'Chief']);
  await scene.changeDepartment(scene.team, { headId: null });
  expect(await preview('1')).toEqual(['Director']);
  await scene.deactivate(scene.director);
  expect(await preview('1')).toEqual(['Chief']);
});

test('approvers take their turns in order, and start over after a return', async () => {
  const { requester, finance, lead, director, chief } = scene;
  let payment = await scene.requestIn('approval', { amount: '50000' });
  expect(await act(director, 'approve', payment)).toMatchObject(refusal('forbidden'));

  payment = await walk(payment, [lead, 'approve']);
  expect(payment.chain.map(({ state }) => state)).toEqual(['approved', 'current', 'ahead']);
  expect(await act(lead, 'approve', payment)).toMatchObject(refusal('forbidden'));
  expect(await Promise.all([lead, director, chief].map(waitingFor))).toEqual([[], [payment.id], []]);

  payment = await walk(payment, [director, 'return'], [requester, 'submit'], [finance, 'handle']);
  expect(payment.chain.map(({ state }) => state)).toEqual(['current', 'ahead', 'ahead']);
  payment = await walk(payment, [lead, 'approve'], [director, 'approve']);
  expect(await act(chief, 'approve', payment)).toMatchObject(success({ status: 'approved' }));
});

test('a waiting request moves on when its approver is replaced or leaves, at last to the fallback', async () => {
  const { lead, colleague, director, chief, admin } = scene;
  const fallback = await addPerson({ roles: [await addRole({ 'payments.read': 'all', 'payments.fallback': 'all' })] });
  const payment = await scene.requestIn('approval');
  const holders = async (...people: TestPerson[]) => {
    const waiting = await Promise.all(people.map(waitingFor));
    return people.filter((_, index) => waiting[index]?.includes(payment.id));
  };

  await scene.changeDepartment(scene.team, { headId: colleague.id });
  expect(await holders(lead, colleague, director, admin)).toEqual([colleague]);
  expect(await act(lead, 'approve', payment)).toMatchObject(refusal('forbidden'));

  await scene.deactivate(colleague);
  expect(await holders(lead, director, chief, admin)).toEqual([director]);

  await scene.deactivate(director);
  await scene.deactivate(chief);
  expect(await holders(lead, scene.finance, admin, fallback)).toEqual([admin, fallback]);
  expect(await act(fallback, 'approve', payment)).toMatchObject(success({ status: 'approved' }));
});

test('a request follows its requester to another department', async () => {
  const { id } = await scene.requestIn('approval');

  dataOf(await as(scene.admin).patch(`/people/${scene.requester.id}`, { version: 1, departmentId: scene.division.id }));

  expect(await Promise.all([scene.lead, scene.director].map(waitingFor))).toEqual([[], [id]]);
});

test('an approval stands when its department gets another head', async () => {
  const payment = await walk(await scene.requestIn('approval', { amount: '5000' }), [scene.lead, 'approve']);

  await scene.changeDepartment(scene.team, { headId: scene.colleague.id });

  expect(await waitingFor(scene.colleague)).toEqual([]);
  expect(await act(scene.director, 'approve', payment)).toMatchObject(success({ status: 'approved' }));
});

test('a lowered limit lengthens a chain under way, and a raised one takes no step away', async () => {
  const { lead, director, team } = scene;
  let payment = await scene.requestIn('approval', { amount: '500' });

  await scene.changeDepartment(team, { approvalLimit: '100' });
  payment = await walk(payment, [lead, 'approve']);
  expect(await waitingFor(director)).toEqual([payment.id]);

  await scene.changeDepartment(team, { approvalLimit: '500' });
  expect(await Promise.all([lead, director].map(waitingFor))).toEqual([[], [payment.id]]);
  expect(await act(director, 'approve', payment)).toMatchObject(success({ status: 'approved' }));
});
