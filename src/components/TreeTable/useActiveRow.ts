import { type DOMAttributes, type RefObject, useEffect, useLayoutEffect, useMemo, useRef, useState } from 'react';
import { ancestorsOf, type NodeId, type TreeNode } from './tree';
import type { TreeView } from './useTreeView';

interface ActiveRow {
  index: number;
  /** For the active row's element. */
  ref: RefObject<HTMLDivElement | null>;
  gridProps: Pick<DOMAttributes<HTMLElement>, 'onFocus' | 'onBlur'>;
  activate(id: NodeId): void;
  /** Focuses the row that is active after the next render. */
  focus(options: { scroll: boolean }): void;
}

/** The one row that Tab stops at. When it is hidden or removed, its nearest ancestor takes over, focus included. */
export function useActiveRow({ tree, lines }: TreeView<TreeNode>): ActiveRow {
  const ref = useRef<HTMLDivElement>(null);
  const hasFocus = useRef(false);
  // The ancestors are stored too, because the tree no longer knows them once the row is removed.
  const [path, setPath] = useState<NodeId[]>([]);
  const [request, focus] = useState<{ scroll: boolean }>();

  const index = useMemo(() => {
    const indexes = path.map((id) => lines.findIndex(({ row }) => row.id === id));
    return indexes.find((found) => found >= 0) ?? 0;
  }, [path, lines]);

  // Not a layout effect: a dialog that closes in the same render holds on to the focus until then.
  useEffect(() => {
    if (request) ref.current?.focus({ preventScroll: true });
    if (request?.scroll) ref.current?.scrollIntoView({ block: 'nearest' });
  }, [request]);

  // React reports no blur for an element that it removes.
  useLayoutEffect(() => {
    if (hasFocus.current && document.activeElement === document.body) ref.current?.focus({ preventScroll: true });
  });

  return {
    index,
    ref,
    gridProps: {
      onFocus: () => {
        hasFocus.current = true;
      },
      onBlur: () => {
        hasFocus.current = false;
      },
    },
    activate: (id) => setPath([id, ...ancestorsOf(tree, id)]),
    focus,
  };
}
