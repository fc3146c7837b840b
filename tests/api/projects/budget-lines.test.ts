import {
  addPerson,
  addRole,
  as,
  listen,
  overlapping,
  refusal,
  sortedOutcomes,
  startForEachTest,
  success,
} from '../../support/api';
import { addBudgetScene, type BudgetScene, line, manyLines } from '../../support/api/budget';

let scene: BudgetScene;

startForEachTest();

beforeEach(async () => {
  scene = await addBudgetScene();
});

const pathOf = ({ id }: { id: number }) => `/budget-lines/${id}`;

describe('adding', () => {
  test('saves every field in its plain form', async () => {
    const fields = { amount: '001234.5', dueOn: '2026-02-28', tags: [' Q3 ', 'a,"b"}', 'NULL'] };

    const { data } = await as(scene.owner).post(scene.linesPath, line(' 酒店 ', fields));

    expect(data).toMatchObject({ title: '酒店', amount: '1234.50', tags: ['Q3', 'a,"b"}', 'NULL'], locked: false });
    expect((await as(scene.owner).get(scene.path)).data.budget).toEqual({ lines: [data], total: '1234.50' });
  });

  test('keeps the order in which lines went to the top and the end', async () => {
    for (const [title, at] of Object.entries({ c: 'end', b: 'top', d: undefined, a: 'top' }))
      await scene.add(title, { at });

    expect(await scene.titles()).toEqual(['a', 'b', 'c', 'd']);
  });

  test('refuses each bad value at its field', async () => {
    const faults = {
      amount: ['1.005', '-1', '1e3', '', '1,000', 10, '1'.repeat(16)],
      title: [' ', 'a\0b', 'x'.repeat(101)],
      category: ['bribes'],
      dueOn: ['2026-02-30'],
      tags: [['Q3', 'q3'], [...'abcdefghijk']],
    };
    for (const [field, values] of Object.entries(faults)) {
      for (const value of values) {
        const reply = await as(scene.owner).post(scene.linesPath, line('Hotel', { [field]: value }));
        expect({ value, ...reply }).toMatchObject({ value, ...refusal('invalid', field) });
      }
    }
    expect(await scene.titles()).toEqual([]);
  });

  test('a repeat with the same key makes no twin', async () => {
    const post = () => as(scene.owner).with({ 'idempotency-key': 'once' }).post(scene.linesPath, line('Hotel'));

    const [first, second] = await overlapping([post, post]);

    expect(second?.data).toEqual(first?.data);
    expect(await scene.titles()).toEqual(['Hotel']);
  });

  test('of three people adding the 500th line at once, one does', async () => {
    await scene.replace(scene.owner, manyLines(499));

    const replies = await overlapping(
      [scene.owner, scene.finance, scene.admin].map((by) => () => as(by).post(scene.linesPath, line('Last'))),
    );

    expect(sortedOutcomes(replies)).toEqual(['limitReached', 'limitReached', 'ok']);
    expect(await scene.titles()).toHaveLength(500);
  });
});

test('the total is exact, from nothing to more than one line can hold', async () => {
  expect((await scene.read()).budget.total).toBe('0.00');

  for (const amount of ['0.1', '0.2', '999999999999999.99', '999999999999999.99']) await scene.add('Line', { amount });

  expect(await scene.read()).toMatchObject({
    budgetTotal: '2000000000000000.28',
    budget: { total: '2000000000000000.28' },
  });
});

describe('changing', () => {
  test('touches only the given fields, and raises both versions', async () => {
    const hotel = await scene.add('Hotel', { dueOn: '2026-05-01', tags: ['Q2'] });
    const { version } = await scene.read();

    const { data } = await as(scene.admin).patch(pathOf(hotel), { version: 1, amount: '0' });

    expect(data).toEqual({ ...hotel, version: 2, amount: '0.00', remaining: '0.00' });
    expect((await scene.read()).version).toBe(version + 1);
  });

  test('to the same values makes nobody stale', async () => {
    const hotel = await scene.add('Hotel');

    expect(await as(scene.owner).patch(pathOf(hotel), { version: 1, title: 'Hotel ' })).toMatchObject(
      success({ version: 1 }),
    );
    expect(await scene.audit()).toHaveLength(1);
  });

  test('of two writes to one line, the later gets the current line; other lines are not in the way', async () => {
    const [hotel, taxi] = [await scene.add('Hotel'), await scene.add('Taxi')];

    const [first, second, other] = await overlapping([
      () => as(scene.owner).patch(pathOf(hotel), { version: 1, amount: '1' }),
      () => as(scene.finance).patch(pathOf(hotel), { version: 1, amount: '2' }),
      () => as(scene.finance).patch(pathOf(taxi), { version: 1, amount: '3' }),
    ]);

    expect([first, other]).toMatchObject([success(), success()]);
    expect(second).toMatchObject({ outcome: 'stale', data: { current: { version: 2, amount: '1.00' } } });
    expect(await as(scene.owner).delete(`${pathOf(hotel)}?version=1`)).toMatchObject(refusal('stale'));
  });

  test('a line that is being deleted is not found', async () => {
    const hotel = await scene.add('Hotel');

    const replies = await overlapping([
      () => as(scene.owner).delete(`${pathOf(hotel)}?version=1`),
      () => as(scene.finance).patch(pathOf(hotel), { version: 1, amount: '2' }),
    ]);

    expect(replies).toMatchObject([success(), refusal('notFound')]);
  });
});

describe('access', () => {
  test('only those who may lock can lock, or touch a locked line', async () => {
    const hotel = await scene.add('Hotel');
    const [owner, finance] = [as(scene.owner), as(scene.finance)];
    const refused = refusal('forbidden', 'locked');
    expect(await owner.post(scene.linesPath, line('Taxi', { locked: true }))).toMatchObject(refused);
    expect(await owner.patch(pathOf(hotel), { version: 1, locked: true })).toMatchObject(refused);

    await finance.patch(pathOf(hotel), { version: 1, locked: true });

    expect((await owner.get(scene.path)).data.budget.lines).toMatchObject([{ locked: true, can: [] }]);
    expect(await owner.patch(pathOf(hotel), { version: 2, amount: '1' })).toMatchObject(refused);
    expect(await owner.patch(pathOf(hotel), { version: 2, locked: false })).toMatchObject(refused);
    expect(await owner.delete(`${pathOf(hotel)}?version=2`)).toMatchObject(refused);
    expect(await finance.patch(pathOf(hotel), { version: 2, locked: false })).toMatchObject(success());
    expect(await owner.delete(`${pathOf(hotel)}?version=3`)).toMatchObject(success());
  });

  test('a member reads, the head of the department writes, and others learn nothing, not even from a conflict', async () => {
    const hotel = await scene.add('Hotel');
    const head = await addPerson({ roles: ['departmentHead'], heads: scene.department });
    const blind = await addPerson({ roles: [await addRole({ 'projects.read': 'all', 'budgets.write': 'all' })] });

    expect((await as(scene.member).get(scene.path)).data.budget.lines).toMatchObject([{ title: 'Hotel', can: [] }]);
    expect((await as(blind).get(scene.path)).data).not.toHaveProperty('budget');
    for (const [by, outcome] of [
      [scene.member, 'forbidden'],
      [blind, 'forbidden'],
      [scene.outsider, 'notFound'],
    ] as const) {
      const replies = [
        await as(by).post(scene.linesPath, line('Taxi')),
        await as(by).patch(pathOf(hotel), { version: 9, amount: '1' }),
        await as(by).delete(`${pathOf(hotel)}?version=9`),
      ];
      expect(sortedOutcomes(replies)).toEqual([outcome, outcome, outcome]);
    }
    expect(await as(head).patch(pathOf(hotel), { version: 1, amount: '1' })).toMatchObject(success());
  });

  test("an archived project's budget is read-only, for administrators too", async () => {
    const hotel = await scene.add('Hotel');
    await as(scene.admin).post(`${scene.path}/archive`);

    expect((await scene.read()).budget.lines[0].can).toEqual([]);
    expect(await as(scene.admin).post(scene.linesPath, line('Taxi'))).toMatchObject(refusal('forbidden'));
    expect(await as(scene.admin).patch(pathOf(hotel), { version: 1, amount: '1' })).toMatchObject(refusal('forbidden'));
  });
});

test('every change is audited, and announced to those who can see the project', async () => {
  const [member, outsider] = [await listen(as(scene.member)), await listen(as(scene.outsider))];
  const hotel = await scene.add('Hotel');
  await as(scene.owner).patch(pathOf(hotel), { version: 1, amount: '20' });
  await as(scene.finance).delete(`${pathOf(hotel)}?version=2`);

  expect(await scene.audit()).toMatchObject([
    { action: 'create', recordName: 'Fair / Hotel', after: { amount: '10.00' } },
    { action: 'update', author: { id: scene.owner.id }, before: { amount: '10.00' }, after: { amount: '20.00' } },
    { action: 'delete', author: { id: scene.finance.id }, before: { title: 'Hotel', amount: '20.00' } },
  ]);
  expect(await member.topics()).toEqual(['budgetLines', 'projects']);
  expect(await outsider.topics()).toEqual([]);
});
