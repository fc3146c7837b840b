export const budgets = {
  'budgetLines.field.title': 'Title',
  'budgetLines.field.category': 'Category',
  'budgetLines.field.amount': 'Amount',
  'budgetLines.field.dueOn': 'Due on',
  'budgetLines.field.tags': 'Tags',
  'budgetLines.field.locked': 'Locked',
};
