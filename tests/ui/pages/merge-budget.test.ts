import type { BudgetLine } from '@contract/budgets';
import { blankLine, toWholeBudget } from '@/pages/projects/budget/lines';
import { mergeBudget } from '@/pages/projects/budget/mergeBudget';

function line(id: number, fields: Partial<BudgetLine> = {}): BudgetLine {
  const rest = { category: 'other', amount: '1.00', dueOn: null, locked: false } as const;
  return { id, version: 1, title: `Line ${id}`, tags: [], can: ['edit'], ...rest, ...fields };
}

test("the form's lines take in what others added, changed and deleted, and keep what was typed", () => {
  const before = [line(1), line(2), line(3), line(4)];
  const mine = [...toWholeBudget([line(1, { title: 'Mine' }), line(2), line(3, { title: 'Rescued' })]), blankLine];
  const now = [line(5), line(1, { title: 'Theirs', amount: '2.00' }), line(4), line(6)];

  const merged = mergeBudget(mine, before, now);

  expect(merged.map(({ id, title, amount }) => [id, title, amount])).toEqual([
    [5, 'Line 5', '1.00'],
    [1, 'Mine', '2.00'],
    [undefined, 'Rescued', '1.00'],
    [undefined, '', ''],
    [6, 'Line 6', '1.00'],
  ]);
});

test('a line that has been locked meanwhile is taken as it is, so that the form can still be saved', () => {
  const now = [line(1, { locked: true, can: [] })];

  expect(mergeBudget(toWholeBudget([line(1, { title: 'Mine' })]), [line(1)], now)).toEqual(toWholeBudget(now));
});

test('lines that the form has already taken over come only once', () => {
  const now = [line(1, { title: 'Theirs' }), line(2)];

  expect(mergeBudget(toWholeBudget(now), [line(1)], now)).toEqual(toWholeBudget(now));
});
