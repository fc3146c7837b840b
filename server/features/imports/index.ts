export { executeImport, importLock, planFile } from './import-file';
export { asOperator } from './importer';
export { failDeadImports, importWatch } from './liveness';
export type { PlanOptions } from './plan';
export { type Reading, type RowOf, readRows, type UnreadRow } from './reader';
export { createImportHandlers } from './routes';
export { ImportRunner } from './runner';
