import { Badge } from 'antd';
import { memo, type ReactElement } from 'react';
import { useKitMessages } from '../locale';
import styles from './EditableTable.module.css';
import type { SaveStatus } from './types';

const badges = { unsaved: 'warning', saving: 'processing', saved: 'success', failed: 'error' } as const;

export const RowStatus = memo(function RowStatus({ status }: { status: SaveStatus | undefined }): ReactElement {
  const t = useKitMessages();
  return (
    <div role="status" className={styles.status}>
      {status && <Badge status={badges[status]} text={t(`editableTable.status.${status}`)} />}
    </div>
  );
});
