export { grantsOf } from './built-in';
export { addHolders, setRoles } from './changes';
export { approvingRoles, findBuiltInRole, findRoles, holdsRole, listAllRoles, rolesHeldBy } from './queries';
export { exceedsOwnAccess } from './refusals';
export { roleHandlers } from './routes';
export { type RoleRow, roleHolders } from './tables';
