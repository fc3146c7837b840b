import fc from 'fast-check';
import type { PaymentStatus, PaymentTransition } from '../../../contract/choices';
import type { PaymentDetail } from '../../../contract/payments';
import { as, sql, startForEachTest, type TestPerson } from '../../support/api';
import { act, addPaymentScene, dataOf, type PaymentScene } from '../../support/api/payments';

const budget = 40_000;

/** Steps forward come more often, or few requests would live to be paid. */
const actions: PaymentTransition[] = [
  ...Array.from({ length: 5 }, () => ['submit', 'handle', 'approve', 'pay'] as const).flat(),
  ...(['return', 'refuse', 'withdraw', 'fail', 'repay'] as const),
];

const move = fc.noBias(
  fc.record({
    request: fc.nat(5),
    action: fc.constantFrom(...actions),
    firstToTry: fc.nat(6),
    isBlind: fc.nat(3).map((die) => die === 0),
  }),
);
const story = fc.record({
  requests: fc.array(
    fc.noBias(fc.record({ by: fc.nat(6), amount: fc.constantFrom(1000, 1001, 10_000, 10_001, 25_000) })),
    { minLength: 6, maxLength: 6 },
  ),
  moves: fc.array(move, { minLength: 160, maxLength: 160 }),
});

type Story = typeof story extends fc.Arbitrary<infer Value> ? Value : never;

let scene: PaymentScene;

startForEachTest();

const nth = <Item>(items: Item[], index: number) => items[index % items.length] as Item;

/** The rule for this one organisation, worked out apart from the server. */
function expectedChain({ requester, amount }: PaymentDetail) {
  const heads = [
    ['Team', 'Lead', 1000],
    ['Division', 'Director', 10_000],
    ['Company', 'Chief', Number.POSITIVE_INFINITY],
  ] as const;
  const above = heads
    .slice(heads.findIndex(([department]) => department === requester.department?.name))
    .filter(([, head]) => head !== requester.name);
  const chain = above.slice(0, above.findIndex(([, , limit]) => limit >= Number(amount)) + 1);
  return chain.length > 0 ? chain.map(([, head]) => head) : ['Admin'];
}

async function checkHistory(payment: PaymentDetail, taken: string[]) {
  const { id, status, timeline, requester, version } = payment;
  const log = await sql("select * from audit_log where record_type = 'payments' and record_id = $1 order by id", id);
  expect(timeline.map(({ author, action }) => `${author.name} ${action}`)).toEqual(taken);
  expect(log.map((entry) => `${entry.author_name} ${entry.action}`)).toEqual(taken);
  expect([...log.slice(1).map(({ before }) => before.status), status]).toEqual(log.map(({ after }) => after.status));
  expect(version).toBe(taken.length);

  let approvers: string[] = [];
  for (const [index, { action, author }] of timeline.entries()) {
    expect(author.id === requester.id).toBe(['create', 'submit', 'withdraw'].includes(action));
    if (action === 'submit') approvers = [];
    if (action !== 'approve') continue;
    approvers.push(author.name);
    const chain = expectedChain(payment);
    expect(approvers).toEqual(chain.slice(0, approvers.length));
    expect(log[index].after.status).toBe(approvers.length === chain.length ? 'approved' : 'approval');
  }
}

async function checkBudget(lineId: number, payments: PaymentDetail[]) {
  const sum = (...statuses: PaymentStatus[]) =>
    payments.filter(({ status }) => statuses.includes(status)).reduce((total, { amount }) => total + Number(amount), 0);
  const [committed, paid] = [sum('review', 'approval', 'approved', 'failed'), sum('paid')];
  expect(await sql('select committed::float, paid::float from budget_lines where id = $1', lineId)).toEqual([
    { committed, paid },
  ]);
  expect(committed + paid).toBeLessThanOrEqual(budget);
}

/** Gives what came of each try. A blind move is one person's try; otherwise people try in turn until one may. */
async function play({ requests, moves }: Story, projectName: string) {
  const people = Object.values(scene.people);
  const { budgetLineId } = await scene.addProject(projectName, String(budget));
  const tracks: { payment: PaymentDetail; taken: string[] }[] = [];
  for (const { by, amount } of requests) {
    const payment = await scene.draft({ budgetLineId, amount: String(amount) }, nth(people, by));
    tracks.push({ payment, taken: [`${payment.requester.name} create`] });
  }

  const outcomes: string[] = [];
  for (const { request, action, firstToTry, isBlind } of moves) {
    const track = nth(tracks, request);
    const candidates: TestPerson[] = people.map((_, index) => nth(people, firstToTry + index));
    for (const person of candidates.slice(0, isBlind ? 1 : undefined)) {
      const { outcome, data } = await act(person, action, track.payment);
      outcomes.push(outcome === 'ok' ? data.status : outcome);
      if (outcome === 'ok')
        Object.assign(track, { payment: data, taken: [...track.taken, `${person.name} ${action}`] });
      if (outcome !== 'forbidden' && outcome !== 'notFound') break;
    }
    await checkBudget(
      budgetLineId,
      tracks.map(({ payment }) => payment),
    );
  }

  for (const { payment, taken } of tracks) {
    const requester = people.find(({ id }) => id === payment.requester.id) as TestPerson;
    await checkHistory(dataOf(await as(requester).get(`/payments/${payment.id}`)), taken);
  }
  return outcomes;
}

test('after random actions by random people, budget sums, chains and the audit log agree', async () => {
  scene = await addPaymentScene();
  const outcomes = new Set<string>();
  let run = 0;

  await fc.assert(
    fc.asyncProperty(story, async (value) => {
      for (const outcome of await play(value, `Run${++run}`)) outcomes.add(outcome);
    }),
    { seed: 2026, numRuns: 4, endOnFailure: true },
  );

  const statuses = ['review', 'approval', 'approved', 'paid', 'failed', 'returned', 'refused', 'withdrawn'];
  expect(outcomes).toEqual(new Set([...statuses, 'forbidden', 'notFound', 'overBudget', 'wrongStatus']));
}, 120_000);
