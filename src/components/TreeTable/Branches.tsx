import { MinusOutlined, PlusOutlined } from '@ant-design/icons';
import type { ReactElement } from 'react';
import { useKitMessages } from '../locale';
import styles from './Branches.module.css';
import type { Line } from './tree';

interface BranchesProps {
  line: Line<unknown>;
  onToggle: () => void;
}

/** What stands before a row's name: the lines that lead to it, and its expander. */
export function Branches({ line: { depth, continues, isOpen }, onToggle }: BranchesProps): ReactElement {
  const t = useKitMessages();
  return (
    <span className={styles.branches}>
      {continues.map((goesOn, level) => (
        // biome-ignore lint/suspicious/noArrayIndexKey: a level has no other identity.
        <span key={level} data-continues={goesOn} data-turns={level === depth - 1} />
      ))}
      {isOpen === undefined ? (
        <span className={styles.leaf} />
      ) : (
        <button
          type="button"
          tabIndex={-1}
          className={styles.expander}
          data-open={isOpen}
          aria-label={isOpen ? t('treeTable.collapse') : t('treeTable.open')}
          onClick={onToggle}
        >
          {isOpen ? <MinusOutlined aria-hidden /> : <PlusOutlined aria-hidden />}
        </button>
      )}
    </span>
  );
}
