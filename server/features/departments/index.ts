export { createDepartment, lockTree } from './changes';
export { type Chart, headsAbove, loadChart, type Unit } from './chart';
export { mayArrangeUnder } from './policy';
export { tooDeep, tooMany } from './refusals';
export { departmentHandlers } from './routes';
