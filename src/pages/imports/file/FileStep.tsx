import { CloudUploadOutlined } from '@ant-design/icons';
import type { ImportKind } from '@contract/choices';
import { importLimits } from '@contract/limits';
import { Alert, Button, Progress } from 'antd';
import type { ReactElement } from 'react';
import { DropZone, formatBytes } from '@/components/Upload';
import { useTranslate } from '@/locales/useTranslate';
import styles from '../imports.module.css';
import { StepCard } from '../StepCard';
import { Templates } from './Templates';
import { useFileUpload } from './useFileUpload';

/** Excel saves "Unicode text" as .txt. Any other file that is dropped goes to the server, which names the remedy. */
const accept = ['.xlsx', '.xls', '.ods', '.csv', '.tsv', '.txt'];

interface FileStepProps {
  kind: ImportKind;
  onUploaded(id: string): void;
}

export function FileStep({ kind, onUploaded }: FileStepProps): ReactElement {
  const t = useTranslate();
  const { picked, start, cancel } = useFileUpload(kind, onUploaded);
  const uploads = { add: ([file]: File[]) => file && start(file), accept, maxBytes: importLimits.bytes, maxCount: 1 };
  const uploading = picked && !picked.failure && t('imports.file.uploading', { name: picked.name });

  return (
    <StepCard step="file" title={t('imports.file.title')} hint={t(`imports.file.accepted.${kind}`)}>
      <div className={styles.drop}>
        <DropZone uploads={uploads} label={t('imports.file.choose')}>
          <CloudUploadOutlined aria-hidden />
        </DropZone>
      </div>
      {picked?.failure && (
        <Alert
          showIcon
          type="error"
          title={t('imports.file.refused', { name: picked.name })}
          description={picked.failure}
        />
      )}
      {uploading && (
        <div className={styles.upload}>
          <div>
            {uploading}
            <Progress status="normal" percent={Math.floor(picked.progress * 100)} aria-label={uploading} />
          </div>
          <Button onClick={cancel}>{t('imports.file.cancel')}</Button>
        </div>
      )}
      <p className={styles.hint}>
        {t('imports.file.accepted', { rows: importLimits.rows, size: formatBytes(importLimits.legacy.bytes) })}
      </p>
      <Templates kind={kind} />
    </StepCard>
  );
}
