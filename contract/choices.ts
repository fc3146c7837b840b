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

export const paymentStatuses = [
  'draft',
  'review',
  'approval',
  'approved',
  'paid',
  'failed',
  'returned',
  'refused',
  'withdrawn',
] as const;

export type PaymentStatus = (typeof paymentStatuses)[number];

export const paymentTransitions = [
  'submit',
  'handle',
  'approve',
  'return',
  'refuse',
  'withdraw',
  'pay',
  'fail',
  'repay',
] as const;

export type PaymentTransition = (typeof paymentTransitions)[number];

/** Pictures that every browser shows. SVG is left out, as it can hold a script. */
export const imageTypes = ['image/png', 'image/jpeg', 'image/webp', 'image/gif'] as const;

export const receiptTypes = [...imageTypes, 'application/pdf'] as const;

export const timesheetStatuses = ['open', 'submitted', 'approved', 'returned'] as const;

export type TimesheetStatus = (typeof timesheetStatuses)[number];

export const timesheetTransitions = ['submit', 'withdraw', 'approve', 'return'] as const;

export type TimesheetTransition = (typeof timesheetTransitions)[number];
