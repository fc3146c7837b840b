import { useMemoizedFn, useUpdateLayoutEffect } from 'ahooks';
import { Empty } from 'antd';
import {
  type CSSProperties,
  type KeyboardEvent,
  type ReactElement,
  type ReactNode,
  type Ref,
  useImperativeHandle,
  useMemo,
  useRef,
  useState,
} from 'react';
import { useKitMessages } from '../locale';
import { stepFor } from './keys';
import { TreeFooter } from './TreeFooter';
import { HeaderRow, TreeRow } from './TreeRow';
import styles from './TreeTable.module.css';
import type { Line, NodeId, TreeNode } from './tree';
import type { TreeColumn, TreeDragging, TreeTableHandle } from './types';
import { useActiveRow } from './useActiveRow';
import { useDragging } from './useDragging';
import { useTreeView } from './useTreeView';
import { rowHeight, useVisibleRange } from './useVisibleRange';

const noEditors = new Map<NodeId, ReactNode>();

interface TreeTableProps<Row> {
  ref?: Ref<TreeTableHandle>;
  /** The table's accessible name. */
  label: string;
  rows: readonly Row[];
  /** The first column, which shows the tree. */
  nameTitle: string;
  nameOf(row: Row): string;
  columns: TreeColumn<Row>[];
  /** Above this height the rows scroll, between header and footer. */
  maxHeight: CSSProperties['maxHeight'];
  search?: string;
  defaultOpenLevels?: number;
  dragging?: TreeDragging<Row>;
  /** Called on F2, and on a double click on a name. */
  onRename?(row: Row): void;
  /** By row id, what to show in place of the name. */
  editors?: ReadonlyMap<NodeId, ReactNode>;
}

export function TreeTable<Row extends TreeNode>(props: TreeTableProps<Row>): ReactElement {
  const { rows, nameOf, columns, dragging, defaultOpenLevels = Infinity, editors = noEditors } = props;
  const search = props.search?.trim() ?? '';
  const t = useKitMessages();
  const grid = useRef<HTMLDivElement>(null);
  const view = useTreeView({ rows, nameOf, search, defaultOpenLevels, editors });
  const { lines } = view;
  const active = useActiveRow(view);
  const drag = useDragging(view, dragging);

  // Taking one of these out of the DOM would drop what is typed in it, or end its drag.
  const busyIndexes = useMemo(
    () => lines.flatMap(({ row }, index) => (editors.has(row.id) || row.id === drag.draggedId ? index : [])),
    [lines, editors, drag.draggedId],
  );
  const indexes = useVisibleRange(grid, lines, [active.index, ...busyIndexes]);
  const deepest = useMemo(() => lines.reduce((most, { depth }) => Math.max(most, depth), 0), [lines]);

  useUpdateLayoutEffect(() => {
    if (grid.current) grid.current.scrollTop = 0;
  }, [search]);

  function goTo(id: NodeId): void {
    active.activate(id);
    active.focus({ scroll: true });
  }

  // A row can be asked for along with the change that adds or moves it, so this waits for the rows of a later render.
  const [awaitedId, reveal] = useState<NodeId>();
  if (awaitedId !== undefined && view.tree.rows.has(awaitedId)) {
    reveal(undefined);
    view.reveal(awaitedId);
    goTo(awaitedId);
  }
  useImperativeHandle(props.ref, () => ({ reveal, focus: () => active.focus({ scroll: false }) }));

  const activate = useMemoizedFn((row: Row) => active.activate(row.id));
  const rename = useMemoizedFn((row: Row) => props.onRename?.(row));
  const toggle = useMemoizedFn(({ row, isOpen }: Line<Row>) => {
    view.setOpen(row.id, !isOpen);
    goTo(row.id);
  });
  const handleKey = useMemoizedFn((event: KeyboardEvent, index: number) => {
    const line = lines[index];
    // Controls in a row keep their own keys, and the browser its shortcuts.
    if (!line || event.target !== event.currentTarget || event.altKey || event.metaKey) return;
    if (event.key === 'F2') return rename(line.row);
    const step = stepFor(event.key, lines, index, Math.floor((grid.current?.clientHeight ?? 0) / rowHeight) - 1);
    if (!step) return;
    event.preventDefault();
    if ('open' in step) toggle(line);
    else goTo((lines[step.to] ?? line).row.id);
  });

  const layout = {
    maxHeight: props.maxHeight,
    '--row-height': `${rowHeight}px`,
    '--deepest': deepest,
    '--columns': columns.map(({ width }) => `${width}px`).join(' '),
    '--columns-width': `${columns.reduce((sum, { width }) => sum + width, 0)}px`,
  };

  return (
    <div className={styles.frame} style={layout}>
      <div
        ref={grid}
        role="treegrid"
        aria-label={props.label}
        aria-rowcount={lines.length + 1}
        className={styles.grid}
        hidden={lines.length === 0}
        {...active.gridProps}
      >
        <HeaderRow title={props.nameTitle} columns={columns} />
        <div className={styles.body} style={{ height: lines.length * rowHeight }}>
          {indexes.map((index) => {
            const line = lines[index];
            if (!line) return null;
            const { id } = line.row;
            return (
              <TreeRow
                key={id}
                {...{ line, index, search, columns }}
                name={nameOf(line.row)}
                editor={editors.get(id)}
                activeRef={index === active.index ? active.ref : undefined}
                isRevealed={id === view.revealedId}
                isDragged={id === drag.draggedId}
                isDropTarget={id === drag.targetId}
                sourceProps={dragging?.canDrag(line.row) && !editors.has(id) ? drag.sourceProps : undefined}
                targetProps={drag.targetProps}
                onActivate={activate}
                onToggle={toggle}
                onRename={rename}
                onKeyDown={handleKey}
              />
            );
          })}
        </div>
      </div>
      {lines.length === 0 && (
        <Empty
          image={Empty.PRESENTED_IMAGE_SIMPLE}
          description={search ? t('treeTable.noMatch') : t('treeTable.nothingYet')}
        />
      )}
      <TreeFooter view={view} drag={drag} />
    </div>
  );
}
