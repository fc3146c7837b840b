export { type MultipleTableSelectProps, type SingleTableSelectProps, TableSelect } from './TableSelect';
export type { RowSource } from './types';
