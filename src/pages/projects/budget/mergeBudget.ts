import type { BudgetLine, WholeBudget } from '@contract/budgets';
import isEqual from 'fast-deep-equal';
import { changesBetween } from '@/components/EditableTable';
import { fieldsOf, toWholeBudget } from './lines';

/**
 * Brings what others saved between `before` and `now` into the form's lines. The form sends the whole budget, and would
 * otherwise undo their work. Where both changed one field, the form's value stays.
 */
export function mergeBudget(mine: WholeBudget, before: BudgetLine[], now: BudgetLine[]): WholeBudget {
  const kept = mine.flatMap((line) => {
    const base = before.find(({ id }) => id === line.id);
    if (!base) return line;
    const theirs = now.find(({ id }) => id === line.id);
    if (!theirs) return isEqual(fieldsOf(base), fieldsOf(line)) ? [] : fieldsOf(line);
    const typed = theirs.can.includes('edit') ? changesBetween(fieldsOf(base), fieldsOf(line)) : {};
    return { id: theirs.id, ...fieldsOf(theirs), ...typed };
  });

  const knownIds = new Set([...before, ...mine].map(({ id }) => id));
  const firstKnown = now.findIndex(({ id }) => knownIds.has(id));
  const addedIn = (lines: BudgetLine[]): WholeBudget => toWholeBudget(lines.filter(({ id }) => !knownIds.has(id)));
  const split = Math.max(0, firstKnown);
  return [...addedIn(now.slice(0, split)), ...kept, ...addedIn(now.slice(split))];
}
