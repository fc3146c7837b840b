export { EditableTable, type EditableTableHandle, type EditableTableProps } from './EditableTable';
export { EditableTableField, type EditableTableFieldProps } from './EditableTableField';
export type { EditableColumn, Failure, RowHandle, RowSource, TableDefinition } from './types';
export { changesBetween } from './values';
