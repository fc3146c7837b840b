export { mayExtendTo } from './authorize';
export { addAdministrator } from './changes';
export { requireChoosable } from './choosable';
export { holdingOf } from './policy';
export { findActiveByMobile, findPerson, lockPeopleIn, type PersonRecord, summaryOf } from './queries';
export { relocatePeople } from './relocate';
export { peopleHandlers } from './routes';
export { searchColumnsOf, withoutMailbox } from './search';
export { people } from './tables';
