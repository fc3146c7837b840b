export { createDepartment, lockTree } from './changes';
export { type Chart, type HeadedUnit, headsAbove, loadChart, nearestHeadOf, type Unit, unitsFrom } from './chart';
export { mayArrangeUnder } from './policy';
export { tooDeep, tooMany } from './refusals';
export { departmentHandlers } from './routes';
