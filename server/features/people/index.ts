export { findActors } from './actors';
export { authorizeCreate, authorizeUpdate, mayExtendTo } from './authorize';
export { createPeople, type NewPerson } from './bulk-create';
export { addAdministrator, updatePerson } from './changes';
export { requireChoosable } from './choosable';
export { actionsOn, maySortBy, ownerOf, presentPerson } from './policy';
export {
  findActiveByMobile,
  findEverybody,
  findPeople,
  findPerson,
  findReadablePeople,
  lockPeopleIn,
  lockReadablePeople,
  type PersonRecord,
  streamPeople,
  summaryOf,
} from './queries';
export { sortForbidden } from './refusals';
export { relocatePeople } from './relocate';
export { peopleHandlers } from './routes';
export { searchColumnsOf, withoutMailbox } from './search';
export { people } from './tables';
