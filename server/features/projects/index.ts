export { budgetHandlers } from './budget/routes';
export { type Charge, lockLines, moveCharge, requireSpendableLine } from './budget/spending';
export { projectSearchColumnsOf } from './changes';
export { presentProject } from './policy';
export { findOpenProjectIds, streamProjects } from './queries';
export { projectHandlers } from './routes';
export { type BudgetLineRow, budgetLines, projectMembers, projects } from './tables';
