export { columnsFor } from './columnsFor';
export { EnumLabel, type EnumOption } from './EnumLabel';
export { emptyMark, orEmptyMark } from './emptyMark';
export { formatDateTime } from './formatDateTime';
export { formatMoney } from './formatMoney';
export type { RowAction } from './RowActions';
