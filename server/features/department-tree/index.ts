// The shape of the organisation, which scopes and people rest on. Managing it involves people in turn, and is the
// job of the feature `departments`.
export { organisationChanged } from './hooks';
export { formatPath, listsSeveral, parsePath } from './paths';
export { departmentsHeadedBy, findWithAllBelow, wayUpFrom, withAllBelow } from './queries';
export { chainFields, type DepartmentRow, departments } from './tables';
