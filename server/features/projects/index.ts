export { linesGoing } from './budget/changes';
export { budgetHandlers } from './budget/routes';
export { type Charge, lockLines, moveCharge, requireSpendableLine } from './budget/spending';
export { createProject, projectSearchColumnsOf } from './changes';
export { codeOrProposal } from './codes';
export { presentProject } from './policy';
export { findOpenProjectIds, listReadableProjects, streamProjects } from './queries';
export { projectHandlers } from './routes';
export { type BudgetLineRow, budgetLines, projectMembers, projects } from './tables';
