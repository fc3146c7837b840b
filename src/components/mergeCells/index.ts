export { isSubtotal, type Line } from './lines';
export { mergeCells } from './mergeCells';
export type { Merging } from './types';
