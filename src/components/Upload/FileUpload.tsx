import { CloudUploadOutlined } from '@ant-design/icons';
import type { ReactElement } from 'react';
import { useKitMessages } from '../locale';
import { DropZone } from './DropZone';
import { PendingRow, StoredRow } from './FileRows';
import type { UploadedFile, Uploads } from './types';
import styles from './Upload.module.css';

export function FileUpload<Stored extends UploadedFile>({ uploads }: { uploads: Uploads<Stored> }): ReactElement {
  const t = useKitMessages();
  return (
    <div>
      <DropZone uploads={uploads} label={t('upload.chooseFiles')}>
        <CloudUploadOutlined aria-hidden className={styles.icon} />
      </DropZone>
      <ul className={styles.rows}>
        {uploads.value.map((file) => (
          <StoredRow key={file.id} file={file} onRemove={() => uploads.remove(file)} />
        ))}
        {uploads.pending.map((pending) => (
          <PendingRow key={pending.key} pending={pending} uploads={uploads} />
        ))}
      </ul>
    </div>
  );
}
