import { addPerson, as, column, listen, refusal, sql, startForEachTest, success } from '../../support/api';
import {
  act,
  addPaymentScene,
  dataOf,
  daysFromToday,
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

test("a delegate sees and approves what waits for the approver, in the approver's name", async () => {
  const { lead, colleague } = scene;
  const [payment, inReview] = [await scene.requestIn('approval'), await scene.requestIn('review')];
  const events = await listen(as(colleague));

  dataOf(await delegate(lead, colleague));

  expect(await events.topics()).toEqual(['delegations', 'inbox', 'payments']);
  expect(await Promise.all([lead, colleague].map(waitingFor))).toEqual([[payment.id], [payment.id]]);
  expect(await as(colleague).get(`/payments/${inReview.id}`)).toMatchObject(refusal('notFound'));
  expect((await walk(payment, [colleague, 'approve'])).timeline.at(-1)).toMatchObject({
    author: { name: 'Colleague' },
    onBehalfOf: { name: 'Lead' },
  });
  expect(column(await as(colleague).get('/payments'), 'id')).toEqual([payment.id]);
});

test("its days are those of the company's time zone, the first and the last included", async () => {
  const { lead, colleague } = scene;
  const { id } = await scene.requestIn('approval');
  // 25 hours apart, so it is never the same day in both.
  const [east, west] = ['Pacific/Kiritimati', 'Pacific/Pago_Pago'];
  const waitingIn = (timeZone: string) =>
    sql('update settings set time_zone = $1', timeZone).then(() => waitingFor(colleague));

  await waitingIn(west);
  dataOf(await delegate(lead, colleague, daysFromToday(-5, west), daysFromToday(0, west)));
  expect([await waitingIn(west), await waitingIn(east)]).toEqual([[id], []]);

  await sql('delete from delegations');
  dataOf(await delegate(lead, colleague, daysFromToday(0, east), daysFromToday(5, east)));
  expect([await waitingIn(west), await waitingIn(east)]).toEqual([[], [id]]);
});

test("it doesn't cover the delegate's own request, and isn't passed on", async () => {
  const { chief, director, lead, requester } = scene;
  const payment = await scene.requestIn('approval');
  dataOf(await delegate(lead, requester));
  expect(await act(requester, 'approve', payment)).toMatchObject(refusal('forbidden'));

  await scene.changeDepartment(scene.team, { headId: director.id });
  dataOf(await delegate(director, lead));
  await scene.changeDepartment(scene.company, { headId: lead.id });
  dataOf(await delegate(lead, scene.colleague));
  expect(await Promise.all([lead, scene.colleague, chief].map(waitingFor))).toEqual([[payment.id], [], []]);
});

test('it ends when the approver ends it or leaves', async () => {
  const { lead, colleague } = scene;
  await scene.requestIn('approval');
  const { id } = dataOf(await delegate(lead, colleague));

  expect(column(await as(colleague).get('/delegations'), 'can')).toEqual([[]]);
  expect(await as(colleague).delete(`/delegations/${id}`)).toMatchObject(refusal('forbidden'));
  expect(await as(scene.director).delete(`/delegations/${id}`)).toMatchObject(refusal('notFound'));
  expect(await as(lead).delete(`/delegations/${id}`)).toMatchObject(success());
  expect(await waitingFor(colleague)).toEqual([]);

  dataOf(await delegate(lead, colleague));
  await scene.deactivate(lead);
  expect(await waitingFor(colleague)).toEqual([]);
});

test('a delegation that could never work is refused, with the cause', async () => {
  const { lead, colleague, requester, team } = scene;
  const gone = await addPerson({ department: team, active: false });

  expect(await delegate(requester, colleague)).toMatchObject(refusal('forbidden'));
  for (const person of [lead, gone, await addPerson()]) {
    expect(await delegate(lead, person)).toMatchObject(refusal('invalid', 'delegateId'));
  }
  for (const [start, end] of [
    [5, 3],
    [-5, -3],
  ] as const) {
    expect(await delegate(lead, colleague, daysFromToday(start), daysFromToday(end))).toMatchObject(
      refusal('invalid', 'endsOn'),
    );
  }
  expect(await sql('table delegations')).toEqual([]);
});
