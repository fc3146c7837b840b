export { unguardText } from './formula-guard';
export { sendTable } from './send';
export type { CellValue, Table, TableColumn } from './table';
