export { unguardText } from './formula-guard';
export { sendTable } from './send';
export type { Cell, CellValue, Table, TableColumn } from './table';
