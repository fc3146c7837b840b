import fc from 'fast-check';
import type { PaymentTransition } from '../../../contract/choices';
import type { PaymentDetail } from '../../../contract/payments';
import { addPerson, as, sql, startForEachTest, type TestPerson } from '../../support/api';
import { act, addPaymentScene, dataOf, delegate, inboxOf, type PaymentScene } from '../../support/api/payments';

// The property of random.test.ts, in an organisation that changes while its requests wait.

const kinds = [
  ...Array<'forward'>(9).fill('forward'),
  ...(['back', 'delegate', 'delegate', 'movePerson', 'moveTeam', 'limit', 'head', 'leaveOrReturn'] as const),
];
const move = fc.noBias(fc.record({ kind: fc.constantFrom(...kinds), a: fc.nat(59), b: fc.nat(59) }));
const story = fc.array(move, { minLength: 110, maxLength: 110 });

type Move = typeof move extends fc.Arbitrary<infer Value> ? Value : never;

interface Track {
  payment: PaymentDetail;
  /** The most approvals that its round has needed so far. */
  needed: number;
}

const nth = <Item>(items: readonly Item[], index: number) => items[index % items.length] as Item;

let scene: PaymentScene;
let staff: TestPerson[];
let tracks: Track[];
const seen = new Set<string>();

startForEachTest();

/** How many approve a new request, worked out apart from the server. */
async function approvalsFor({ requester, amount }: PaymentDetail) {
  const units = await sql('select unit.*, active from departments unit left join people on people.id = head_id');
  const [{ department_id: start }] = await sql('select department_id from people where id = $1', requester.id);
  const heads = new Set();
  for (let unit = units.find(({ id }) => id === start); unit; unit = units.find(({ id }) => id === unit.parent_id)) {
    if (!unit.active || unit.head_id === requester.id) continue;
    heads.add(unit.head_id);
    if (unit.approval_limit === null ? !unit.parent_id : Number(unit.approval_limit) >= Number(amount))
      return heads.size;
  }
  return heads.size + 1;
}

/** People try in turn until one may. */
async function attempt(track: Track, action: PaymentTransition, firstToTry: number) {
  const people = [...staff, scene.finance, scene.admin];
  for (const index of people.keys()) {
    const { outcome } = await act(nth(people, firstToTry + index), action, track.payment);
    if (outcome === 'ok' && action === 'submit') track.needed = await approvalsFor(track.payment);
    if (!['forbidden', 'notFound', 'signInRequired'].includes(outcome)) return;
  }
}

async function toggle(person: TestPerson) {
  const [{ active }] = await sql('select active from people where id = $1', person.id);
  if (active) return scene.deactivate(person);
  dataOf(await as(scene.admin).post(`/people/${person.id}/reactivate`));
  await sql('update sessions set sign_in_epoch = (select sign_in_epoch from people where id = person_id)');
}

/** A change may be refused, as naming a leaver is. */
async function changeDepartment({ id }: { id: number }, changes: object) {
  const [{ version }] = await sql('select version from departments where id = $1', id);
  expect((await as(scene.admin).patch(`/departments/${id}`, { version, ...changes })).status).toBeLessThan(500);
}

async function play({ kind, a, b }: Move) {
  const { company, division, team } = scene;
  const [track, person, department] = [nth(tracks, a), nth(staff, b), nth([company, division, team], a)];
  const onward = {
    draft: 'submit',
    returned: 'submit',
    review: 'handle',
    approval: 'approve',
    approved: 'pay',
    paid: 'fail',
    failed: 'return',
  };
  if (kind === 'forward') await attempt(track, onward[track.payment.status], b);
  if (kind === 'back') await attempt(track, 'return', b);
  if (kind === 'delegate') await delegate(nth([scene.lead, scene.director, scene.chief], a), person);
  if (kind === 'movePerson') dataOf(await scene.changePerson(person, { departmentId: department.id }));
  if (kind === 'moveTeam') await changeDepartment(team, { parentId: nth([null, company.id, division.id], b) });
  if (kind === 'limit') await changeDepartment(department, { approvalLimit: nth([null, '100', '3000', '50000'], b) });
  if (kind === 'head') await changeDepartment(department, { headId: person.id });
  if (kind === 'leaveOrReturn') await toggle(person);
}

async function check(track: Track, waiting: string[]) {
  const isUnsent =
    track.payment.status === 'draft' &&
    !(await sql("select from payments where id = $1 and status <> 'draft'", track.payment.id)).length;
  if (isUnsent) return;
  const payment = await scene.read(track.payment);
  const { id, status, chain, timeline, requester, waitsForNobody } = payment;
  track.payment = payment;
  const round = timeline.slice(timeline.findLastIndex(({ action }) => action === 'submit'));
  const approvals = round.filter(({ action }) => action === 'approve');
  const names = approvals.flatMap(({ author, onBehalfOf }) => [author.id, onBehalfOf?.id ?? []].flat());

  expect(new Set([requester.id, ...names]).size).toBe(names.length + 1);
  if (status === 'review' || status === 'approval') {
    expect(chain.length).toBeGreaterThanOrEqual(track.needed);
    track.needed = chain.length;
    expect([id, waitsForNobody]).toEqual([id, !waiting.includes(`/payments/${id}`)]);
  }
  if (status === 'approved') expect(approvals.length).toBeGreaterThanOrEqual(track.needed);

  for (const fact of [status, ...round.map(({ action }) => action)]) seen.add(fact);
  if (waitsForNobody) seen.add('stuck');
  if (approvals.some(({ onBehalfOf }) => onBehalfOf)) seen.add('delegated');
}

async function checkAll() {
  const active = (await sql('select id from people where active')).map(({ id }) => id);
  const present = [...staff, scene.finance, scene.admin].filter(({ id }) => active.includes(id));
  const waiting = (await Promise.all(present.map(inboxOf))).flat();
  await Promise.all(tracks.map((track) => check(track, waiting)));

  const sum = (...statuses: string[]) =>
    tracks.reduce((total, { payment }) => total + (statuses.includes(payment.status) ? Number(payment.amount) : 0), 0);
  expect(await sql('select committed::float, paid::float from budget_lines')).toEqual([
    { committed: sum('review', 'approval', 'approved', 'failed'), paid: sum('paid') },
  ]);
}

test.each([2026, 7])(
  'through delegations, moves, changed limits and leavers, every round gets its approvers or says that it is stuck (seed %i)',
  async (seed) => {
    scene = await addPaymentScene();
    const { requester, colleague, lead, director, chief } = scene;
    staff = [requester, colleague, lead, director, chief, await addPerson({ department: scene.team })];
    for (const head of [lead, director]) await scene.letSeeEverybody(head);
    tracks = [];
    for (const [by, amount] of [
      [requester, '500'],
      [requester, '20000'],
      [colleague, '5000'],
      [scene.admin, '20000'],
    ] as const)
      tracks.push({ payment: await scene.draft({ amount }, by), needed: 0 });

    for (const step of fc.sample(story, { seed, numRuns: 1 }).flat()) {
      await play(step);
      await checkAll();
    }
  },
  180_000,
);

test('those stories reach what they are meant to try', () => {
  expect([...seen]).toEqual(
    expect.arrayContaining(['approved', 'paid', 'returned', 'reroute', 'addStep', 'delegated', 'stuck']),
  );
});
