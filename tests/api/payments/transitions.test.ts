import {
  type PaymentStatus,
  type PaymentTransition,
  paymentStatuses,
  paymentTransitions,
} from '../../../contract/choices';
import {
  addPerson,
  as,
  overlapping,
  refusal,
  sortedOutcomes,
  sql,
  startForEachTest,
  startServer,
  success,
  uploadedId,
} from '../../support/api';
import { act, addPaymentScene, dataOf, delegate, type PaymentScene, walk } from '../../support/api/payments';

let scene: PaymentScene;

startForEachTest();

beforeEach(async () => {
  scene = await addPaymentScene();
});

type Name = keyof PaymentScene['people'];

const finance: Name[] = ['finance', 'admin'];

/** Who may do what, and where it leads. It is written out, so that a slip in the server's table shows here. */
const table: Record<PaymentStatus, Partial<Record<PaymentTransition, [Name[], PaymentStatus]>>> = {
  draft: { submit: [['requester'], 'review'] },
  review: {
    handle: [finance, 'approval'],
    return: [finance, 'returned'],
    refuse: [finance, 'refused'],
    withdraw: [['requester'], 'withdrawn'],
  },
  approval: {
    approve: [['lead'], 'approved'],
    return: [['lead'], 'returned'],
    refuse: [['lead'], 'refused'],
    withdraw: [['requester'], 'withdrawn'],
  },
  approved: { pay: [finance, 'paid'], fail: [finance, 'failed'], cancel: [finance, 'cancelled'] },
  paid: { fail: [finance, 'failed'] },
  failed: { return: [finance, 'returned'], repay: [finance, 'approved'], cancel: [finance, 'cancelled'] },
  returned: {
    submit: [['requester'], 'review'],
    withdraw: [['requester'], 'withdrawn'],
    cancel: [finance, 'cancelled'],
  },
  refused: {},
  withdrawn: {},
  cancelled: {},
};

test.each(paymentStatuses)('in %s, everybody can do what the table says and nothing else', async (status) => {
  const payment = await scene.requestIn(status);

  for (const name of ['requester', 'colleague', 'lead', 'director', 'finance', 'admin'] as const) {
    const person = scene[name];
    const sees = name === 'requester' || (name !== 'colleague' && status !== 'draft');
    const allowed = paymentTransitions.filter((action) => table[status][action]?.[0].includes(name));
    const can: string[] = (await as(person).get(`/payments/${payment.id}`)).data.can ?? [];
    expect([name, can.filter((action) => action !== 'edit' && action !== 'delete')]).toEqual([name, allowed]);

    for (const action of paymentTransitions) {
      const cell = table[status][action];
      if (allowed.includes(action)) {
        expect(await act(person, action, await scene.requestIn(status))).toMatchObject(success({ status: cell?.[1] }));
      } else {
        const denial = cell ? 'forbidden' : 'wrongStatus';
        const { outcome } = await act(person, action, payment);
        expect([name, action, outcome]).toEqual([name, action, sees ? denial : 'notFound']);
      }
    }
  }

  expect(await as(scene.requester).get(`/payments/${payment.id}`)).toMatchObject(
    success({ status, version: payment.version }),
  );
});

test('returning, refusing, failing and cancelling take a reason, and paying a bank reference', async () => {
  const [review, approved] = [await scene.requestIn('review'), await scene.requestIn('approved')];
  const blank = { comment: '  ' };

  expect(await act(scene.finance, 'return', review, blank)).toMatchObject(refusal('invalid', 'comment'));
  expect(await act(scene.finance, 'refuse', review, blank)).toMatchObject(refusal('invalid', 'comment'));
  expect(await act(scene.finance, 'fail', approved, blank)).toMatchObject(refusal('invalid', 'comment'));
  expect(await act(scene.finance, 'cancel', approved, blank)).toMatchObject(refusal('invalid', 'comment'));
  expect(await act(scene.finance, 'pay', approved, blank)).toMatchObject(refusal('invalid', 'reference'));

  const paid = dataOf(await act(scene.finance, 'pay', approved, { ...blank, reference: 'BK-7' }));
  expect(paid.bankReference).toBe('BK-7');
  const failed = dataOf(await act(scene.finance, 'fail', paid, { comment: 'Account closed' }));
  expect(failed.bankReference).toBeNull();
  expect(failed.timeline.slice(-2)).toMatchObject([{ comment: 'BK-7' }, { comment: 'Account closed' }]);
});

test('nobody handles, approves or pays their own request, administrators included', async () => {
  const { admin, chief, finance } = scene;
  await scene.deactivate(chief);
  const other = await addPerson({ roles: ['administrator'] });
  let payment = await walk(await scene.draft({}, admin), [admin, 'submit']);

  for (const [action, by] of [
    ['handle', finance],
    ['approve', other],
    ['pay', finance],
    ['fail', finance],
    ['repay', finance],
  ] as const) {
    expect(await act(admin, action, payment)).toMatchObject({
      outcome: 'forbidden',
      message: expect.stringContaining('their own'),
    });
    payment = await walk(payment, [by, action]);
  }
});

test('a request is frozen from submitting until it is returned, as a failed payment can be', async () => {
  const { requester, finance } = scene;
  const receiptIds = [await uploadedId(requester)];
  const changes = { payee: 'Other Ltd', account: '6200 02', amount: '90.00' };

  for (const status of ['review', 'approval', 'approved', 'paid', 'failed', 'refused', 'withdrawn'] as const) {
    const { id, version } = await scene.requestIn(status);
    expect(await as(requester).patch(`/payments/${id}`, { version, ...changes })).toMatchObject(refusal('wrongStatus'));
    expect(await as(requester).patch(`/payments/${id}`, { version, receiptIds })).toMatchObject(refusal('wrongStatus'));
    expect(await as(requester).delete(`/payments/${id}?version=${version}`)).toMatchObject(refusal('wrongStatus'));
  }

  const { id, version } = await walk(await scene.requestIn('failed'), [finance, 'return']);
  expect(await as(scene.admin).patch(`/payments/${id}`, { version, ...changes })).toMatchObject(refusal('forbidden'));
  expect(await act(requester, 'submit', { id, version }, changes)).toMatchObject(refusal('invalid'));
  expect(await as(requester).patch(`/payments/${id}`, { version, ...changes, receiptIds })).toMatchObject(
    success({ ...changes, purpose: 'Train tickets', receiptCount: 1 }),
  );
});

test.each(['0', '-5', '1.005', 'ten'])('an amount of %s is refused', async (amount) => {
  expect(await as(scene.requester).post('/payments', { ...scene.fields, amount })).toMatchObject(
    refusal('invalid', 'amount'),
  );
});

test('20 simultaneous approvals, by two people through two servers, count once', async () => {
  const { lead, colleague } = scene;
  dataOf(await delegate(lead, colleague));
  const { id, version } = await scene.requestIn('approval', { amount: '5000' });
  const servers = [await startServer(), await startServer()];

  const replies = await Promise.all(
    Array.from({ length: 20 }, (_, index) =>
      as(index < 10 ? lead : colleague)
        .at(servers[index % 2])
        .post(`/payments/${id}/approve`, { version }),
    ),
  );

  expect(replies.filter(({ outcome }) => outcome === 'ok')).toHaveLength(1);
  expect(replies.filter(({ status }) => status >= 500)).toEqual([]);
  expect(await as(lead).get(`/payments/${id}`)).toMatchObject(
    success({ status: 'approval', version: version + 1, chain: [{ state: 'approved' }, { state: 'current' }] }),
  );
  expect(await sql("select from approval_events where action = 'approve'")).toHaveLength(1);
  expect(await sql("select from audit_log where action = 'approve'")).toHaveLength(1);
});

test('of an approval and a withdrawal that overlap, the second learns of the first', async () => {
  const payment = await scene.requestIn('approval');

  const replies = await overlapping([
    () => act(scene.lead, 'approve', payment),
    () => act(scene.requester, 'withdraw', payment),
  ]);

  expect(sortedOutcomes(replies)).toEqual(['ok', 'stale']);
  expect(replies[1]?.data.current.status).toBe('approved');
});

test('comments join the timeline, and make nobody stale', async () => {
  const payment = await scene.requestIn('review');
  const path = `/payments/${payment.id}/comments`;

  expect(await as(scene.colleague).post(path, { comment: 'Hello' })).toMatchObject(refusal('notFound'));
  expect(await as(scene.lead).post(path, { comment: ' ' })).toMatchObject(refusal('invalid', 'comment'));
  dataOf(await as(scene.lead).post(path, { comment: 'Which train?' }));

  expect((await walk(payment, [scene.finance, 'handle'])).timeline).toMatchObject([
    { action: 'create', author: { name: 'Requester' } },
    { action: 'submit' },
    { action: 'comment', author: { name: 'Lead' }, comment: 'Which train?' },
    { action: 'handle', author: { name: 'Finance' }, onBehalfOf: null },
  ]);
});
