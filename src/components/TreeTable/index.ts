export { TreeTable } from './TreeTable';
export { ancestorsOf, branchOf, buildTree } from './tree';
export type { TreeColumn, TreeDragging, TreeTableHandle } from './types';
