import type { BudgetLine, BudgetLineFields, WholeBudget } from '@contract/budgets';
import { parseMoney, sumMoney } from '@/components/MoneyInput';

/** A line as it is typed. In the project's form, one that is saved has its `id`. */
export type LineValues = WholeBudget[number];

export const blankLine: LineValues = { title: '', category: 'other', amount: '', dueOn: null, tags: [], locked: false };

export function fieldsOf({ title, category, amount, dueOn, tags, locked }: LineValues): BudgetLineFields {
  return { title, category, amount, dueOn, tags, locked };
}

export function toWholeBudget(lines: BudgetLine[]): WholeBudget {
  return lines.map((line) => ({ id: line.id, ...fieldsOf(line) }));
}

/** An unfinished amount counts as nothing. */
export function amountOf({ amount }: LineValues): string {
  return parseMoney(amount) === amount ? amount : '0';
}

export function totalOf(lines: LineValues[]): string {
  return sumMoney(lines.map(amountOf));
}
