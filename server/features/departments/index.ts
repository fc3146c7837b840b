export { type Chart, headsAbove, loadChart, type Unit } from './chart';
export { departmentHandlers } from './routes';
