import { Button } from 'antd';
import type { ReactElement } from 'react';
import { useKitMessages } from '../locale';
import styles from './TreeTable.module.css';
import type { Dragging } from './useDragging';
import type { TreeView } from './useTreeView';

export function TreeFooter<Row>({ view, drag }: { view: TreeView<Row>; drag: Dragging<Row> }): ReactElement {
  const t = useKitMessages();
  const { size } = view.tree.rows;

  return (
    <div className={styles.footer}>
      <output>
        {view.matchCount === undefined
          ? t('treeTable.total', { count: size })
          : t('treeTable.found', { found: view.matchCount, count: size })}
      </output>
      <Button type="link" size="small" onClick={() => view.setAllOpen(true)}>
        {t('treeTable.openAll')}
      </Button>
      <Button type="link" size="small" onClick={() => view.setAllOpen(false)}>
        {t('treeTable.collapseAll')}
      </Button>
      {drag.accepts(null) && (
        <div className={styles.topLevel} data-drop-target={drag.targetId === null} {...drag.targetProps(null)}>
          {t('treeTable.dropAtTop')}
        </div>
      )}
    </div>
  );
}
