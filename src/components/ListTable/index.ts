export { ListTable } from './ListTable';
export type { ListSelection, ListState, ListView } from './types';
