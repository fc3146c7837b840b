export type NodeId = number | string;

export interface TreeNode {
  id: NodeId;
  parentId: NodeId | null;
}

/** Null stands for the top level, as a parent and as a key of `children`. */
export interface Tree<Row> {
  rows: ReadonlyMap<NodeId, Row>;
  parents: ReadonlyMap<NodeId, NodeId | null>;
  children: ReadonlyMap<NodeId | null, readonly Row[]>;
}

/** A row at its place in the table. */
export interface Line<Row> {
  row: Row;
  /** 0 at the top. */
  depth: number;
  /** The position among its siblings, counted from 1. */
  position: number;
  siblingCount: number;
  /** Undefined for a row without children. */
  isOpen: boolean | undefined;
  /** For each level below the top, down to the row's own: whether another sibling follows there. */
  continues: readonly boolean[];
}

/** The row's ancestors, starting with its parent. */
export function ancestorsOf({ parents }: Pick<Tree<unknown>, 'parents'>, id: NodeId): NodeId[] {
  const ancestors: NodeId[] = [];
  for (let above = parents.get(id); above != null; above = parents.get(above)) ancestors.push(above);
  return ancestors;
}

function isWithin(tree: Pick<Tree<unknown>, 'parents'>, id: NodeId, branchId: NodeId): boolean {
  return id === branchId || ancestorsOf(tree, id).includes(branchId);
}

/** Siblings keep their order. A row whose parent is absent, or would close a cycle, goes to the top. */
export function buildTree<Row extends TreeNode>(list: readonly Row[]): Tree<Row> {
  const rows = new Map(list.map((row) => [row.id, row]));
  const parents = new Map<NodeId, NodeId | null>();
  const children = new Map<NodeId | null, Row[]>();
  for (const row of rows.values()) {
    const hasParent = row.parentId !== null && rows.has(row.parentId) && !isWithin({ parents }, row.parentId, row.id);
    const parentId = hasParent ? row.parentId : null;
    const siblings = children.get(parentId) ?? [];
    siblings.push(row);
    children.set(parentId, siblings);
    parents.set(row.id, parentId);
  }
  return { rows, parents, children };
}

/** The row and all below it. */
export function branchOf(tree: Tree<TreeNode>, id: NodeId): Set<NodeId> {
  const branch = new Set([id]);
  for (const member of branch) for (const child of tree.children.get(member) ?? []) branch.add(child.id);
  return branch;
}

/** Whether the move would change the tree without making a cycle. */
export function canMoveTo(tree: Tree<TreeNode>, id: NodeId, parentId: NodeId | null): boolean {
  return parentId !== tree.parents.get(id) && (parentId === null || !isWithin(tree, parentId, id));
}

/** The tree of just these rows and their ancestors. */
export function narrowTo<Row extends TreeNode>(tree: Tree<Row>, ids: readonly NodeId[]): Tree<Row> {
  const kept = new Set(ids.flatMap((id) => [id, ...ancestorsOf(tree, id)]));
  return buildTree([...tree.rows.values()].filter(({ id }) => kept.has(id)));
}

/** The rows that no closed ancestor hides, each before its children. */
export function linesOf<Row extends TreeNode>(
  tree: Tree<Row>,
  isOpen: (id: NodeId, depth: number) => boolean,
): Line<Row>[] {
  const lines: Line<Row>[] = [];
  function addChildren(parent?: Line<Row>): void {
    const siblings = tree.children.get(parent ? parent.row.id : null) ?? [];
    const depth = parent ? parent.depth + 1 : 0;
    for (const [index, row] of siblings.entries()) {
      const line = {
        row,
        depth,
        position: index + 1,
        siblingCount: siblings.length,
        isOpen: tree.children.has(row.id) ? isOpen(row.id, depth) : undefined,
        continues: parent ? [...parent.continues, index + 1 < siblings.length] : [],
      };
      lines.push(line);
      if (line.isOpen) addChildren(line);
    }
  }
  addChildren();
  return lines;
}
