import type { BudgetLine } from '../../../contract/budgets';
import { addPerson, addRole, as, overlapping, refusal, startForEachTest, success } from '../../support/api';
import { addBudgetScene, type BudgetScene, line, manyLines } from '../../support/api/budget';

let scene: BudgetScene;

startForEachTest();

beforeEach(async () => {
  scene = await addBudgetScene();
});

const resent = ({ version, can, committed, paid, remaining, ...fields }: BudgetLine, changes: object = {}) => ({
  ...fields,
  ...changes,
});

test('adds, changes and deletes in one step, and leaves the other lines alone', async () => {
  const [hotel, taxi] = [await scene.add('Hotel'), await scene.add('Taxi'), await scene.add('Lunch')];
  const { version } = await scene.read();

  const { data } = await scene.replace(scene.owner, [
    line('Stand'),
    resent(hotel),
    line('Flyers'),
    resent(taxi, { amount: '5' }),
  ]);

  expect(data).toMatchObject({ version: version + 1, budget: { total: '35.00' } });
  expect(data.budget.lines).toMatchObject([
    { title: 'Stand' },
    { id: hotel.id, version: 1 },
    { title: 'Flyers' },
    { id: taxi.id, version: 2 },
  ]);
  expect((await scene.audit()).slice(3)).toMatchObject([
    { action: 'delete', recordName: 'Fair / Lunch' },
    { action: 'update', recordName: 'Fair / Taxi' },
    { action: 'create', recordName: 'Fair / Stand' },
    { action: 'create', recordName: 'Fair / Flyers' },
  ]);
});

test('a new order is saved and audited; the same budget again changes nothing', async () => {
  const [hotel, taxi] = [await scene.add('Hotel'), await scene.add('Taxi')];

  const first = await scene.replace(scene.owner, [resent(taxi), resent(hotel)]);
  const again = await scene.replace(scene.owner, [resent(taxi), resent(hotel)]);

  expect(await scene.titles()).toEqual(['Taxi', 'Hotel']);
  expect(again.data.version).toBe(first.data.version);
  expect((await scene.audit()).slice(2)).toMatchObject([
    { recordName: 'Fair / Hotel', before: { position: 1 }, after: { position: 2 } },
    { recordName: 'Fair / Taxi', before: { position: 2 }, after: { position: 1 } },
  ]);
});

test('takes 500 lines of the greatest size, but not 501', async () => {
  const tags = [...'0123456789'].map((digit) => digit.padEnd(30, '标'));

  expect(await scene.replace(scene.owner, manyLines(501))).toMatchObject(refusal('invalid', 'lines'));
  expect(await scene.replace(scene.owner, Array(500).fill(line('名'.repeat(100), { tags })))).toMatchObject(
    success({ budgetTotal: '5000.00' }),
  );
});

test('a locked line may be sent as it is, but not changed or left out, and a refusal saves nothing', async () => {
  const [taxi, hotel] = [await scene.add('Taxi'), await scene.add('Hotel', { locked: true })];
  const cab = resent(taxi, { title: 'Cab' });

  expect(await scene.replace(scene.owner, [cab, resent(hotel, { locked: false })])).toMatchObject(
    refusal('forbidden', 'lines.1'),
  );
  expect(await scene.replace(scene.owner, [cab])).toMatchObject(refusal('forbidden', 'lines'));
  expect(await scene.replace(scene.owner, [line('Stand', { locked: true }), resent(hotel)])).toMatchObject(
    refusal('forbidden', 'lines.0'),
  );
  expect(await scene.titles()).toEqual(['Taxi', 'Hotel']);

  expect(await scene.replace(scene.owner, [cab, resent(hotel, { amount: '10' })])).toMatchObject(success());
});

test("a line given twice, or another project's, is refused", async () => {
  const hotel = await scene.add('Hotel');
  const other = { name: 'Other', code: 'custom_other', ownerId: scene.owner.id };

  expect(await scene.replace(scene.owner, [resent(hotel), resent(hotel)])).toMatchObject(refusal('invalid', 'lines.1'));
  expect(await as(scene.admin).post('/projects', { ...other, lines: [resent(hotel)] })).toMatchObject(
    refusal('invalid', 'lines.0'),
  );
  expect(await as(scene.admin).post('/projects', { ...other, lines: [line('Own')] })).toMatchObject(
    success({ budgetTotal: '10.00' }),
  );
  expect(await scene.titles()).toEqual(['Hotel']);
});

test('a line added meanwhile makes the form stale, instead of being deleted', async () => {
  const { version } = await scene.read();

  const replies = await overlapping([
    () => as(scene.finance).post(scene.linesPath, line('Hotel')),
    () => as(scene.owner).patch(scene.path, { version, lines: [line('Taxi')] }),
  ]);

  expect(replies[1]).toMatchObject({
    outcome: 'stale',
    data: { current: { budget: { lines: [{ title: 'Hotel' }] } } },
  });
  expect(await scene.titles()).toEqual(['Hotel']);
});

test.each(['budgets.read', 'budgets.write'])(
  'editing the project with only %s leaves its budget alone',
  async (key) => {
    await scene.add('Hotel');
    const editor = await addPerson({
      roles: [await addRole({ 'projects.read': 'all', 'projects.write': 'all', [key]: 'all' })],
    });

    expect(await scene.replace(editor, [])).toMatchObject(refusal('forbidden', 'lines'));
    expect(await scene.titles()).toEqual(['Hotel']);
  },
);
