import type { budgets as english } from '../en-US/budgets';

export const budgets: typeof english = {
  'budgetLines.field.title': '名称',
  'budgetLines.field.category': '类别',
  'budgetLines.field.amount': '金额',
  'budgetLines.field.dueOn': '到期日',
  'budgetLines.field.tags': '标签',
  'budgetLines.field.locked': '已锁定',
};
