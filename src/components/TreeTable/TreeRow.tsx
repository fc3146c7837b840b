// biome-ignore-all lint/a11y/useSemanticElements: the rows of a real table can't be placed freely, as virtual ones are.
// biome-ignore-all lint/a11y/useFocusableInteractive: whole rows take the focus, not their cells.
import { type HTMLAttributes, type KeyboardEvent, memo, type ReactElement, type ReactNode, type Ref } from 'react';
import { Ellipsis } from '../Ellipsis';
import { Branches } from './Branches';
import { withMatchMarked } from './matching';
import styles from './TreeTable.module.css';
import type { Line, TreeNode } from './tree';
import type { TreeColumn } from './types';
import type { Dragging } from './useDragging';
import { rowHeight } from './useVisibleRange';

function cellProps({ align, isPinned }: Pick<TreeColumn<unknown>, 'align' | 'isPinned'>): HTMLAttributes<HTMLElement> {
  return { className: [styles.cell, align && styles.end, isPinned && styles.pinned].filter(Boolean).join(' ') };
}

export function HeaderRow<Row>({ title, columns }: { title: string; columns: TreeColumn<Row>[] }): ReactElement {
  return (
    <div role="row" aria-rowindex={1} className={styles.header}>
      <div role="columnheader" className={styles.cell}>
        {title}
      </div>
      {columns.map((column) => (
        <div key={column.key} role="columnheader" {...cellProps(column)}>
          {column.title}
        </div>
      ))}
    </div>
  );
}

interface TreeRowProps<Row> extends Pick<Dragging<Row>, 'targetProps'> {
  line: Line<Row>;
  index: number;
  name: string;
  search: string;
  columns: TreeColumn<Row>[];
  editor: ReactNode;
  /** Given to the active row alone. */
  activeRef: Ref<HTMLDivElement> | undefined;
  isRevealed: boolean;
  isDragged: boolean;
  isDropTarget: boolean;
  /** Given if the row can be dragged. */
  sourceProps: Dragging<Row>['sourceProps'] | undefined;
  onActivate(row: Row): void;
  onToggle(line: Line<Row>): void;
  onRename(row: Row): void;
  onKeyDown(event: KeyboardEvent, index: number): void;
}

function BodyRow<Row extends TreeNode>(props: TreeRowProps<Row>): ReactElement {
  const { line, index, name, search, columns, editor, activeRef, sourceProps, targetProps } = props;
  const { row } = line;
  const tabIndex = activeRef ? 0 : -1;

  return (
    <div
      ref={activeRef}
      role="row"
      tabIndex={tabIndex}
      className={styles.row}
      style={{ top: index * rowHeight }}
      aria-rowindex={index + 2}
      aria-level={line.depth + 1}
      aria-posinset={line.position}
      aria-setsize={line.siblingCount}
      aria-expanded={line.isOpen}
      aria-current={props.isRevealed || undefined}
      data-dragged={props.isDragged}
      data-drop-target={props.isDropTarget}
      onFocus={() => props.onActivate(row)}
      onKeyDown={(event) => props.onKeyDown(event, index)}
      {...sourceProps?.(row)}
      {...targetProps(row)}
    >
      <div role="rowheader" className={styles.cell}>
        <Branches line={line} onToggle={() => props.onToggle(line)} />
        {/* biome-ignore lint/a11y/noStaticElementInteractions: F2 on the row does the same. */}
        <div className={styles.name} onDoubleClick={() => props.onRename(row)}>
          {editor ?? <Ellipsis tooltip={name}>{withMatchMarked(name, search)}</Ellipsis>}
        </div>
      </div>
      {columns.map((column) => (
        <div key={column.key} role="gridcell" {...cellProps(column)}>
          {column.render(row, tabIndex)}
        </div>
      ))}
    </div>
  );
}

/** Scrolling renders only the rows that come into view. The cast restores the type parameter that `memo` drops. */
export const TreeRow = memo(BodyRow) as typeof BodyRow;
