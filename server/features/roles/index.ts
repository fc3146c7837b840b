export { grantsOf } from './built-in';
export { findBuiltInRole, findRoles, holdsRole, rolesHeldBy, setRoles } from './queries';
export { exceedsOwnAccess } from './refusals';
export { roleHandlers } from './routes';
export { type RoleRow, roleHolders } from './tables';
