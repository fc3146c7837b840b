export { budgetHandlers } from './budget/routes';
export { projectSearchColumnsOf } from './changes';
export { projectHandlers } from './routes';
export { budgetLines, projectMembers, projects } from './tables';
