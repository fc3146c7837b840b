import { sql } from 'drizzle-orm';
import { PreparingClient, planEachTime } from '../../../server/platform/database/prepared';
import { as, backdesk, type Reply, startForAllTests } from '../../support/api';
import { act, addPaymentScene, dataOf, daysFromToday, type PaymentScene } from '../../support/api/payments';

let scene: PaymentScene;

startForAllTests();

beforeAll(async () => {
  scene = await addPaymentScene();
  // Several of each, so that a statement for every row would show.
  for (const status of ['review', 'approval', 'approved'] as const)
    for (let count = 0; count < 3; count++) await scene.requestIn(status);
});

/** BEGIN and COMMIT count too, as each is a round trip. */
async function statementsOf(request: () => Promise<Reply>) {
  // A session's use is noted once a minute, and a new connection sets itself up. Neither is the route's doing.
  await backdesk.database.db.execute(sql`update sessions set last_seen_at = now()`);
  const query = jest.spyOn(PreparingClient.prototype, 'query');
  try {
    dataOf(await request());
    return query.mock.calls.filter(([statement]) => !String(statement).startsWith('set ')).length;
  } finally {
    query.mockRestore();
  }
}

test('everyday reads keep to their number of statements', async () => {
  const { requester, lead, finance, admin } = scene;
  const { id } = await scene.requestIn('approval');
  const reads = {
    me: [requester, '/me'],
    unread: [requester, '/notifications/unread'],
    emptyInbox: [requester, '/inbox'],
    inbox: [lead, '/inbox'],
    stuck: [admin, '/approvals/stuck'],
    nothingToDo: [lead, '/payments?view=toDo'],
    toDo: [finance, '/payments?view=toDo'],
    payments: [lead, '/payments'],
    payment: [lead, `/payments/${id}`],
    week: [requester, `/hours/${requester.id}/weeks/${daysFromToday(-70)}`],
    missingWeeks: [requester, '/hours/missing'],
    people: [lead, '/people'],
    projects: [lead, '/projects'],
    departments: [lead, '/departments/tree'],
  } as const;

  const counts = {};
  for (const [name, [reader, path]] of Object.entries(reads))
    counts[name] = await statementsOf(() => as(reader).get(path));
  expect(counts).toEqual({
    me: 3,
    unread: 2,
    emptyInbox: 2,
    inbox: 4,
    stuck: 4,
    nothingToDo: 2,
    toDo: 4,
    payments: 6,
    payment: 10,
    week: 5,
    missingWeeks: 3,
    people: 3,
    projects: 3,
    departments: 3,
  });
});

test('everyday writes keep to their number of statements', async () => {
  const { requester, lead, projectId } = scene;
  const day = daysFromToday(0);
  const week = `/hours/${requester.id}/weeks/${day}`;
  const save = (version: number | null) =>
    as(requester).patch(week, { entries: [{ projectId, day, minutes: 60 + (version ?? 0), version }] });
  const { entries } = dataOf(await save(null));
  const [draft, waiting] = [await scene.draft(), await scene.requestIn('approval')];

  expect({
    saveHours: await statementsOf(() => save(entries[0].version)),
    submitWeek: await statementsOf(() => as(requester).post(`${week}/submit`, { version: entries[0].version + 1 })),
    createPayment: await statementsOf(() => as(requester).post('/payments', scene.fields)),
    submitPayment: await statementsOf(() => act(requester, 'submit', draft)),
    approvePayment: await statementsOf(() => act(lead, 'approve', waiting)),
  }).toEqual({ saveHours: 16, submitWeek: 24, createPayment: 20, submitPayment: 41, approvePayment: 36 });
});

test('a connection prepares a statement once, unless told not to, and only up to its limit', async () => {
  await backdesk.database.db.transaction(async (db) => {
    const countPrepared = async (text: string) =>
      (await db.execute(sql.raw(`select from pg_prepared_statements where statement like '%${text}%'`))).rowCount;
    for (const value of [1, 2]) {
      await db.execute(sql`select ${value}::integer as twice`);
      await db.execute(sql`select ${planEachTime} ${value}::integer as never`);
    }
    expect([await countPrepared('twice'), await countPrepared('never')]).toEqual([1, 0]);

    for (let index = 0; index < 310; index++) await db.execute(sql`select ${1}::integer + ${sql.raw(`${index}`)}`);
    expect(await countPrepared('')).toBe(300);
  });
});
