export { departmentsHeadedBy, findWithAllBelow } from './queries';
export { departmentHandlers } from './routes';
export { departments } from './tables';
