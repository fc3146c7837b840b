export const projectStatuses = ['planned', 'active', 'onHold', 'completed'] as const;

export type ProjectStatus = (typeof projectStatuses)[number];

export const budgetCategories = [
  'labour',
  'equipment',
  'software',
  'services',
  'travel',
  'marketing',
  'other',
] as const;

export type BudgetCategory = (typeof budgetCategories)[number];
