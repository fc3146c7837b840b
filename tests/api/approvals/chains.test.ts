import { addDepartment, addPerson, as, overlapping, refusal, startForEachTest, success } from '../../support/api';
import {
  act,
  addPaymentScene,
  approversIn,
  dataOf,
  delegate,
  type PaymentScene,
  waitingFor,
  walk,
} from '../../support/api/payments';

let scene: PaymentScene;

startForEachTest();

beforeEach(async () => {
  scene = await addPaymentScene();
});

const chainOf = async (payment: { id: number }) => approversIn((await scene.read(payment)).chain);

test("a lead who has approved as lead can't approve again as the director's delegate", async () => {
  const { lead, director } = scene;
  dataOf(await delegate(director, lead));

  const payment = await walk(await scene.requestIn('approval', { amount: '5000' }), [lead, 'approve']);

  expect(payment).toMatchObject({ status: 'approval', can: [], chain: [{}, { delegates: [] }] });
  expect(await waitingFor(lead)).toEqual([]);
  expect(await act(lead, 'approve', payment)).toMatchObject(refusal('forbidden'));
  expect(await act(director, 'approve', payment)).toMatchObject(success({ status: 'approved' }));
});

test("a director who approves as the lead's delegate passes their own step upward", async () => {
  const { lead, director, chief } = scene;
  await scene.letSeeEverybody(lead);
  dataOf(await delegate(lead, director));

  const payment = await walk(await scene.requestIn('approval', { amount: '5000' }), [director, 'approve']);

  expect(payment.chain).toMatchObject([
    { approver: { name: 'Lead' }, decidedBy: { name: 'Director' }, state: 'approved' },
    { approver: { name: 'Chief' }, state: 'current' },
  ]);
  expect(await act(director, 'approve', payment)).toMatchObject(refusal('forbidden'));
  expect(await act(chief, 'approve', payment)).toMatchObject(success({ status: 'approved' }));
});

test('a limit on a top-level department counts, and above it the fallback approves', async () => {
  const { director, finance, chief, admin } = scene;
  await scene.changeDepartment(scene.company, { approvalLimit: '1000' });
  const request = async (amount: string) =>
    walk(await scene.draft({ amount }, director), [director, 'submit'], [finance, 'handle'], [chief, 'approve']);

  const [small, large] = [await request('1000'), await request('50000')];

  expect([small.status, large.status]).toEqual(['approved', 'approval']);
  expect(await act(admin, 'approve', large)).toMatchObject(success({ status: 'approved' }));
});

test.each([['1000'], [null]])(
  'moving a team with a limit of %s to the top takes no approver off',
  async (approvalLimit) => {
    const { lead, director, chief } = scene;
    const payment = await scene.requestIn('approval', { amount: '50000' });

    await scene.changeDepartment(scene.team, { parentId: null, approvalLimit });

    expect(await chainOf(payment)).toEqual(['Lead', 'Director', 'Chief']);
    expect((await walk(payment, [lead, 'approve'], [director, 'approve'])).status).toBe('approval');
    expect(await waitingFor(chief)).toEqual([payment.id]);
  },
);

test('a team that moves under another director takes its requests along, and the timeline says so', async () => {
  const other = await addDepartment('Other', scene.company);
  await addPerson({ name: 'Other director', department: other, heads: other });
  const payment = await scene.requestIn('review', { amount: '50000' });

  await scene.changeDepartment(scene.team, { parentId: other.id });

  expect(await chainOf(payment)).toEqual(['Lead', 'Other director', 'Chief']);
  expect((await scene.read(payment)).timeline.slice(2)).toMatchObject([
    { action: 'reroute', author: { name: 'Admin' }, from: { name: 'Director' }, to: { name: 'Other director' } },
  ]);
});

test('a chain keeps its length when a head leaves, and gets its head back with a successor', async () => {
  const payment = await scene.requestIn('approval', { amount: '50000' });

  await scene.deactivate(scene.director);
  expect(await chainOf(payment)).toEqual(['Lead', 'Chief', 'fallback']);

  await scene.changeDepartment(scene.division, { headId: scene.colleague.id });
  expect(await chainOf(payment)).toEqual(['Lead', 'Colleague', 'Chief']);
});

test('neither moving the requester up nor removing their department shortens a chain', async () => {
  const { admin, team, company } = scene;
  const payment = await scene.requestIn('approval', { amount: '50000' });

  dataOf(await as(admin).delete(`/departments/${team.id}?version=1&departments=1&moveTo=${company.id}`));

  expect(await chainOf(payment)).toEqual(['Lead', 'Director', 'Chief']);
});

test('a head who is promoted after approving does not approve a second time', async () => {
  const payment = await walk(await scene.requestIn('approval', { amount: '5000' }), [scene.lead, 'approve']);

  await scene.changeDepartment(scene.division, { headId: scene.lead.id });

  expect(await chainOf(payment)).toEqual(['Lead', 'Chief']);
});

test('a request that is submitted while its head is being replaced goes to the new head', async () => {
  const draft = await scene.draft();

  await overlapping<unknown>([
    () => act(scene.requester, 'submit', draft),
    () => scene.changeDepartment(scene.team, { headId: scene.colleague.id }),
  ]);

  expect(await chainOf(draft)).toEqual(['Colleague']);
});

test("only an administrator changes the number of a head or a delegate, whatever that person's roles", async () => {
  const { colleague, requester, lead, team } = scene;
  const hr = await addPerson({ roles: ['hr'] });
  const head = await addPerson({ heads: await addDepartment('Side', team) });
  dataOf(await delegate(lead, colleague));

  for (const [index, person] of [head, colleague].entries()) {
    const changes = { mobile: `1391111000${index}` };
    expect(await scene.changePerson(person, changes, hr)).toMatchObject(refusal('exceedsOwnAccess', 'mobile'));
    expect(await scene.changePerson(person, changes)).toMatchObject(success());
  }
  expect(await scene.changePerson(requester, { mobile: '13911110009' }, hr)).toMatchObject(success());
});
