import { PictureOutlined } from '@ant-design/icons';
import { type ReactElement, useEffect, useState } from 'react';
import { useKitMessages } from '../locale';
import { DropZone } from './DropZone';
import { PendingRow, StoredRow } from './FileRows';
import type { UploadedFile, Uploads } from './types';
import styles from './Upload.module.css';

interface ImageUploadProps<Stored extends UploadedFile> {
  /** The result of `useUpload`, called with a `maxCount` of 1. */
  uploads: Uploads<Stored>;
  /** The address of a picture that was there before. */
  urlOf?(file: Stored): string;
}

function useObjectUrl(file: File | undefined): string | undefined {
  const [url, setUrl] = useState<string>();
  useEffect(() => {
    const created = file && URL.createObjectURL(file);
    setUrl(created);
    return created ? () => URL.revokeObjectURL(created) : undefined;
  }, [file]);
  return url;
}

export function ImageUpload<Stored extends UploadedFile>({ uploads, urlOf }: ImageUploadProps<Stored>): ReactElement {
  const t = useKitMessages();
  const [stored] = uploads.value;
  const [pending] = uploads.pending;
  const picked = pending && pending.status !== 'refused' ? pending.file : stored && uploads.sourceOf(stored);
  const pickedUrl = useObjectUrl(picked);
  const url = picked ? pickedUrl : stored && urlOf?.(stored);

  return (
    <div>
      <DropZone uploads={uploads} label={t('upload.choosePicture')}>
        {url ? (
          <img className={styles.picture} src={url} alt={t('upload.preview')} />
        ) : (
          <PictureOutlined aria-hidden className={`${styles.picture} ${styles.icon}`} />
        )}
      </DropZone>
      <ul className={styles.rows}>
        {pending ? (
          <PendingRow pending={pending} uploads={uploads} />
        ) : (
          stored && <StoredRow file={stored} onRemove={() => uploads.remove(stored)} />
        )}
      </ul>
    </div>
  );
}
