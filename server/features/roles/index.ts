export { grantsOf } from './built-in';
export { addHolders, setRoles } from './changes';
export { findBuiltInRole, findRoles, holdsRole, rolesHeldBy } from './queries';
export { exceedsOwnAccess } from './refusals';
export { roleHandlers } from './routes';
export { type RoleRow, roleHolders } from './tables';
