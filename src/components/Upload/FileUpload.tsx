import { CloudUploadOutlined } from '@ant-design/icons';
import type { ReactElement } from 'react';
import { useKitText } from '../locale';
import { DropZone } from './DropZone';
import { PendingRow, StoredRow } from './FileRows';
import { texts } from './texts';
import type { UploadedFile, Uploads } from './types';
import styles from './Upload.module.css';

export function FileUpload<Stored extends UploadedFile>({ uploads }: { uploads: Uploads<Stored> }): ReactElement {
  const text = useKitText(texts);
  return (
    <div>
      <DropZone uploads={uploads} label={text.chooseFiles}>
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
