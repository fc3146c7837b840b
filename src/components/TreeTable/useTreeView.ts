import { useMemo, useState } from 'react';
import { isMatch } from './matching';
import { ancestorsOf, buildTree, type Line, linesOf, type NodeId, narrowTo, type Tree, type TreeNode } from './tree';

/** A rule with exceptions rather than a list of ids, so that it also holds for rows that arrive later. */
interface Openness {
  levels: number;
  exceptions: ReadonlyMap<NodeId, boolean>;
}

interface TreeViewOptions<Row> {
  rows: readonly Row[];
  nameOf(row: Row): string;
  search: string;
  defaultOpenLevels: number;
  /** Rows that neither a search nor a closed ancestor may hide. */
  editors: ReadonlyMap<NodeId, unknown>;
}

export interface TreeView<Row> {
  tree: Tree<Row>;
  lines: Line<Row>[];
  /** Undefined without a search. */
  matchCount: number | undefined;
  revealedId: NodeId | undefined;
  setOpen(id: NodeId, isOpen: boolean): void;
  setAllOpen(isOpen: boolean): void;
  reveal(id: NodeId): void;
}

function openTo(levels: number): Openness {
  return { levels, exceptions: new Map() };
}

function except({ levels, exceptions }: Openness, ids: NodeId[], isOpen: boolean): Openness {
  return { levels, exceptions: new Map([...exceptions, ...ids.map((id) => [id, isOpen] as const)]) };
}

/** Which rows show. Each search starts with everything open, and clearing it restores what was open before. */
export function useTreeView<Row extends TreeNode>(options: TreeViewOptions<Row>): TreeView<Row> {
  const { rows, nameOf, search, defaultOpenLevels, editors } = options;
  const [browsing, setBrowsing] = useState(openTo(defaultOpenLevels));
  const [searching, setSearching] = useState(openTo(Infinity));
  const [revealedId, setRevealedId] = useState<NodeId>();
  const [lastSearch, setLastSearch] = useState(search);
  if (search !== lastSearch) {
    setLastSearch(search);
    setSearching(openTo(Infinity));
    setRevealedId(undefined);
  }
  const [openness, setOpenness] = search ? [searching, setSearching] : [browsing, setBrowsing];

  const tree = useMemo(() => buildTree(rows), [rows]);
  const matchIds = useMemo(
    () => (search ? rows.filter((row) => isMatch(nameOf(row), search)).map(({ id }) => id) : undefined),
    [rows, nameOf, search],
  );
  const lines = useMemo(() => {
    const editedIds = [...editors.keys()];
    const shown = matchIds ? narrowTo(tree, matchIds.concat(editedIds, revealedId ?? [])) : tree;
    const aboveEditors = editedIds.flatMap((id) => ancestorsOf(tree, id));
    const { levels, exceptions } = except(openness, aboveEditors, true);
    return linesOf(shown, (id, depth) => exceptions.get(id) ?? depth < levels);
  }, [tree, matchIds, editors, revealedId, openness]);

  return {
    tree,
    lines,
    matchCount: matchIds?.length,
    revealedId,
    setOpen: (id, isOpen) => setOpenness((current) => except(current, [id], isOpen)),
    setAllOpen: (isOpen) => setOpenness(openTo(isOpen ? Infinity : 0)),
    reveal(id) {
      for (const set of [setBrowsing, setSearching]) set((current) => except(current, ancestorsOf(tree, id), true));
      setRevealedId(id);
    },
  };
}
