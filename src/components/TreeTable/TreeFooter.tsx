import { Button } from 'antd';
import type { ReactElement } from 'react';
import { useKitText } from '../locale';
import styles from './TreeTable.module.css';
import { texts } from './texts';
import type { Dragging } from './useDragging';
import type { TreeView } from './useTreeView';

export function TreeFooter<Row>({ view, drag }: { view: TreeView<Row>; drag: Dragging<Row> }): ReactElement {
  const text = useKitText(texts);
  const { size } = view.tree.rows;

  return (
    <div className={styles.footer}>
      <output>{view.matchCount === undefined ? text.total(size) : text.found(view.matchCount, size)}</output>
      <Button type="link" size="small" onClick={() => view.setAllOpen(true)}>
        {text.openAll}
      </Button>
      <Button type="link" size="small" onClick={() => view.setAllOpen(false)}>
        {text.collapseAll}
      </Button>
      {drag.accepts(null) && (
        <div className={styles.topLevel} data-drop-target={drag.targetId === null} {...drag.targetProps(null)}>
          {text.dropAtTop}
        </div>
      )}
    </div>
  );
}
