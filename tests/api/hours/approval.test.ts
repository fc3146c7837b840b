import { errorCodes, successCode } from '../../../contract/errors';
import type { TimesheetDetail } from '../../../contract/hours';
import {
  addPerson,
  addRole,
  as,
  column,
  overlapping,
  type Reply,
  refusal,
  startForEachTest,
  success,
  type TestPerson,
} from '../../support/api';
import {
  act,
  addHoursScene,
  entry,
  type HoursScene,
  monday,
  readWeek,
  save,
  submitted,
  tuesday,
  weekPath,
} from '../../support/api/hours';
import { dataOf } from '../../support/api/payments';

let scene: HoursScene;

startForEachTest();

beforeEach(async () => {
  scene = await addHoursScene();
});

async function waitingFor(person: TestPerson) {
  return column(await as(person).get('/hours/waiting'), 'person').map(({ name }: TestPerson) => name);
}

function bulk(by: TestPerson, action: string, weeks: TimesheetDetail[]) {
  const items = weeks.map(({ id, version, comment }) => ({ id, version, comment }));
  return as(by).post('/hours/bulk', { action, items });
}

const codesOf = (reply: Reply) => dataOf(reply).map(({ code }: { code: number }) => code);

test('a week is closed while submitted, locked once approved, and open again when returned', async () => {
  const { worker, lead, admin, atlas } = scene;
  const entries = [entry(atlas, tuesday, 8)];
  await save(worker, entry(atlas, monday, 8));

  const first = await submitted(worker);
  expect(first).toMatchObject({ status: 'submitted', can: ['withdraw'] });
  expect(await save(worker, ...entries)).toMatchObject(refusal('wrongStatus'));
  expect(await act(worker, 'withdraw', first)).toMatchObject(success({ status: 'open' }));

  const approved = dataOf(await act(lead, 'approve', await submitted(worker)));
  expect(approved).toMatchObject({ status: 'approved', decidedBy: { name: 'Lead' }, comment: null, can: ['return'] });
  for (const person of [worker, admin]) {
    expect(await as(person).patch(weekPath(worker), { entries })).toMatchObject(refusal('wrongStatus'));
    expect(await act(person, 'withdraw', approved)).toMatchObject(refusal('wrongStatus'));
  }

  expect(await act(lead, 'return', approved, { comment: ' ' })).toMatchObject(refusal('invalid', 'comment'));
  await act(lead, 'return', approved, { comment: 'Tuesday?' });
  expect(await save(worker, ...entries)).toMatchObject(success({ status: 'returned', comment: 'Tuesday?' }));
  expect(await submitted(worker)).toMatchObject({ minutes: 960, comment: null, decidedBy: null });

  const log = column(await as(admin).get('/audit', { recordType: 'timesheets' }), 'action');
  expect(log.reverse().join(' ')).toBe('update submit withdraw submit approve return update submit');
});

test('only the nearest head decides, and only on the hours that they saw', async () => {
  const { worker, lead, chief, admin, colleague, atlas } = scene;
  const seen = await submitted(worker);

  for (const person of [chief, admin]) expect(await act(person, 'approve', seen)).toMatchObject(refusal('forbidden'));
  expect(await act(colleague, 'approve', seen)).toMatchObject(refusal('notFound'));

  await act(worker, 'withdraw', seen);
  await save(worker, entry(atlas, monday, 20));
  await submitted(worker);
  expect(await act(lead, 'approve', seen)).toMatchObject({ outcome: 'stale', data: { current: { minutes: 1200 } } });
});

test('nobody decides on their own week: it goes to the head above, and from the top to the fallback', async () => {
  const { lead, chief, admin } = scene;
  const loner = await addPerson({ name: 'Loner', roles: ['administrator'] });

  for (const person of [lead, chief, loner]) {
    const week = await submitted(person);
    expect(week.can).toEqual(['withdraw']);
    expect(await act(person, 'approve', week)).toMatchObject(refusal('forbidden'));
    expect(await act(person, 'return', week)).toMatchObject(refusal('forbidden'));
    expect(codesOf(await bulk(person, 'approve', [week]))).toEqual([errorCodes.forbidden]);
  }

  expect(await Promise.all([lead, chief, admin, loner].map(waitingFor))).toEqual([
    [],
    ['Lead'],
    ['Chief', 'Loner'],
    ['Chief'],
  ]);
  expect(await act(admin, 'approve', await readWeek(chief))).toMatchObject(success({ approver: null }));
});

test('a waiting week moves on when its head leaves, is replaced or is missing', async () => {
  const { worker, lead, chief, admin, outsider, company, team, otherTeam } = scene;
  const setHead = async ({ id, version }, headId) =>
    dataOf(await as(admin).patch(`/departments/${id}`, { version, headId }));
  const fallback = await addRole({ 'hours.read': 'all', 'hours.fallback': 'departments' });
  const elsewhere = await addPerson({ roles: [fallback], department: otherTeam });
  const queues = () => Promise.all([chief, outsider, admin, elsewhere].map(waitingFor));
  const week = await submitted(worker);
  expect(await waitingFor(lead)).toEqual(['Worker']);

  await as(admin).post('/people/deactivate', { ids: [lead.id] });
  expect(await queues()).toEqual([['Worker'], [], [], []]);

  await setHead(company, null);
  expect(await queues()).toEqual([[], [], ['Worker'], []]);

  await setHead(team, outsider.id);
  expect(await queues()).toEqual([[], ['Worker'], [], []]);
  expect(await act(outsider, 'approve', week)).toMatchObject(success({ status: 'approved' }));
});

test('two clicks count once, and no save slips into a week that is being submitted', async () => {
  const { worker, lead, atlas } = scene;
  const open = await readWeek(worker);

  const [submission, late] = await overlapping([
    () => act(worker, 'submit', open),
    () => save(worker, entry(atlas, monday, 8)),
  ]);
  const approve = () => act(lead, 'approve', dataOf(submission));

  expect(late).toMatchObject(refusal('wrongStatus'));
  expect(await overlapping([approve, approve])).toMatchObject([success({ minutes: 0 }), refusal('stale')]);
});

test('waiting weeks are paged from the oldest, and in bulk each has its own result', async () => {
  const { worker, colleague, outsider, lead } = scene;
  const [later, earlier] = [await submitted(worker, '2026-03-09'), await submitted(colleague)];
  const [last, foreign] = [await submitted(worker, '2026-03-16'), await submitted(outsider)];

  expect(await as(lead).get('/hours/waiting', { pageSize: 1, page: 2 })).toMatchObject(
    success({ items: [{ id: later.id, can: ['approve', 'return'] }], total: 3 }),
  );
  expect(codesOf(await bulk(lead, 'approve', [earlier, earlier, foreign]))).toEqual([
    successCode,
    errorCodes.stale,
    errorCodes.notFound,
  ]);
  expect(codesOf(await bulk(lead, 'return', [later, { ...last, comment: 'Empty' }]))).toEqual([
    errorCodes.invalid,
    successCode,
  ]);

  expect(column(await as(lead).get('/hours/waiting'), 'id')).toEqual([later.id]);
  expect(await readWeek(worker, '2026-03-16')).toMatchObject({ status: 'returned', comment: 'Empty' });
});

test('two bulk approvals in opposite orders approve each week once', async () => {
  const weeks = [await submitted(scene.worker), await submitted(scene.colleague)];

  const replies = await overlapping([
    () => bulk(scene.lead, 'approve', weeks),
    () => bulk(scene.lead, 'approve', weeks.toReversed()),
  ]);

  expect(replies.map(codesOf)).toEqual([
    [successCode, successCode],
    [errorCodes.stale, errorCodes.stale],
  ]);
});
