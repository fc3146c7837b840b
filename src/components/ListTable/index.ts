export { ListTable } from './ListTable';
export type { FilterField, ListSelection, ListState, ListView } from './types';
