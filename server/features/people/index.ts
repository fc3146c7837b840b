export { addAdministrator } from './changes';
export { holdingOf } from './policy';
export { findActiveByMobile, findPerson, type PersonRecord } from './queries';
export { peopleHandlers } from './routes';
export { searchColumnsOf } from './search';
export { people } from './tables';
