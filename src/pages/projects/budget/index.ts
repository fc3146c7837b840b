export { BudgetCard } from './BudgetCard';
export { BudgetField } from './BudgetField';
export { BudgetSummary } from './BudgetSummary';
export { validateBudget } from './checks';
export { toWholeBudget } from './lines';
