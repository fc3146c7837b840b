import type { DataRow } from '@contract/data';
import { type ReactElement, useEffect, useMemo, useRef, useState } from 'react';
import { rowName } from '../row/names';
import type { OpenSource, RowAt } from '../source';
import { Branch } from './Branch';
import styles from './inspector.module.css';
import { NodeDetails } from './NodeDetails';
import { propertyNode, rowNode, type TreeNode } from './nodes';

/** A row, or one property of it. */
export interface Subject {
  at: RowAt;
  column?: string;
}

interface SubjectViewProps extends Subject {
  source: OpenSource;
  /** The subject's row, read whole. It is a new object only when the row has changed. */
  row: DataRow;
  onFollow(subject: Subject): void;
  onEdit(at: RowAt, column?: string): void;
}

const rootPath = '';

export function SubjectView({ source, at: { table }, column, row, onFollow, onEdit }: SubjectViewProps): ReactElement {
  const root = useMemo((): TreeNode => {
    const property = table.columns.find(({ name }) => name === column);
    const node = property ? propertyNode(source, { table, row }, property) : rowNode(source, { table, row });
    return { ...node, startsOpen: true };
  }, [source, table, row, column]);
  const [selected, select] = useState(rootPath);
  const [shown, show] = useState(root);
  const tree = useRef<HTMLDivElement>(null);

  useEffect(() => tree.current?.querySelector<HTMLElement>('[role=treeitem]')?.focus(), []);

  function follow({ at, column }: TreeNode): void {
    if (at) onFollow({ at, column });
  }

  return (
    <>
      <div
        ref={tree}
        role="tree"
        aria-label={rowName({ table, row })}
        className={styles.tree}
        data-small={Boolean(column)}
      >
        <Branch node={root} path={rootPath} level={1} tree={{ selected, select, show, follow }} />
      </div>
      <NodeDetails
        source={source}
        node={shown}
        onFollow={selected === rootPath ? undefined : () => follow(shown)}
        onEdit={onEdit}
      />
    </>
  );
}
