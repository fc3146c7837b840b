import { useMemoizedFn } from 'ahooks';
import { type DragEvent, type HTMLAttributes, useEffect, useState } from 'react';
import { canMoveTo, type NodeId, type TreeNode } from './tree';
import type { TreeDragging } from './types';
import type { TreeView } from './useTreeView';

const hoverToOpenMilliseconds = 700;

/** A type of our own, so that text fields and other windows don't take the drop. */
const dragType = 'application/x-tree-row';

type DragProps = HTMLAttributes<HTMLElement>;

export interface Dragging<Row> {
  draggedId: NodeId | undefined;
  /** The parent that a drop would give, null being the top level. */
  targetId: NodeId | null | undefined;
  accepts(parent: Row | null): boolean;
  sourceProps(row: Row): DragProps;
  targetProps(parent: Row | null): DragProps;
}

export function useDragging<Row extends TreeNode>(
  { tree, setOpen }: TreeView<Row>,
  rules: TreeDragging<Row> | undefined,
): Dragging<Row> {
  // Passes the row as it was when the drag began, so that `onDrop` can detect a change since then.
  const [dragged, setDragged] = useState<Row>();
  const [hovered, setHovered] = useState<{ parent: Row | null }>();
  const hoveredId = hovered?.parent?.id;
  const openHovered = useMemoizedFn((id: NodeId) => setOpen(id, true));

  useEffect(() => {
    if (hoveredId === undefined || hoveredId === dragged?.id) return;
    const timer = setTimeout(openHovered, hoverToOpenMilliseconds, hoveredId);
    return () => clearTimeout(timer);
  }, [hoveredId, dragged, openHovered]);

  function end(): void {
    setDragged(undefined);
    setHovered(undefined);
  }

  // A row that is removed during its drag never fires `dragend`.
  if (dragged && !tree.rows.has(dragged.id)) end();

  function accepts(parent: Row | null): boolean {
    return Boolean(dragged && canMoveTo(tree, dragged.id, parent?.id ?? null) && rules?.canDropOn(parent));
  }

  const start = useMemoizedFn((event: DragEvent, row: Row) => {
    // A link inside the row starts a drag of its own.
    if (event.target !== event.currentTarget) return;
    event.dataTransfer.effectAllowed = 'move';
    event.dataTransfer.setData(dragType, String(row.id));
    setDragged(row);
  });
  const hover = useMemoizedFn((event: DragEvent, parent: Row | null) => {
    if (accepts(parent)) event.preventDefault();
    if (dragged) setHovered((current) => (current?.parent === parent ? current : { parent }));
  });
  const leave = useMemoizedFn(({ currentTarget, relatedTarget }: DragEvent, parent: Row | null) => {
    if (currentTarget.contains(relatedTarget as Node | null)) return;
    setHovered((current) => (current?.parent === parent ? undefined : current));
  });
  const drop = useMemoizedFn((event: DragEvent, parent: Row | null) => {
    if (!dragged || !accepts(parent)) return;
    event.preventDefault();
    end();
    rules?.onDrop(dragged, parent);
  });

  return {
    draggedId: dragged?.id,
    targetId: hovered && accepts(hovered.parent) ? (hoveredId ?? null) : undefined,
    accepts,
    sourceProps: useMemoizedFn(
      (row: Row): DragProps => ({
        draggable: true,
        onDragStart: (event) => start(event, row),
        onDragEnd: end,
      }),
    ),
    targetProps: useMemoizedFn(
      (parent: Row | null): DragProps => ({
        onDragEnter: (event) => hover(event, parent),
        onDragOver: (event) => hover(event, parent),
        onDragLeave: (event) => leave(event, parent),
        onDrop: (event) => drop(event, parent),
      }),
    ),
  };
}
