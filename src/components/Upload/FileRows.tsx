import { CheckCircleFilled, CloseOutlined, DeleteOutlined, PaperClipOutlined, RedoOutlined } from '@ant-design/icons';
import { Button, Progress } from 'antd';
import type { ReactElement, ReactNode } from 'react';
import { useKitMessages } from '../locale';
import { formatBytes } from './formatBytes';
import type { PendingFile, UploadedFile, Uploads } from './types';
import styles from './Upload.module.css';

function IconButton({ label, icon, onClick }: { label: string; icon: ReactNode; onClick(): void }): ReactElement {
  return <Button type="text" title={label} aria-label={label} icon={icon} onClick={onClick} />;
}

export function StoredRow({ file, onRemove }: { file: UploadedFile; onRemove(): void }): ReactElement {
  const t = useKitMessages();
  return (
    <li className={styles.row}>
      <CheckCircleFilled aria-hidden className={styles.done} />
      <div>
        {file.name}
        {file.size !== undefined && <small>{formatBytes(file.size)}</small>}
      </div>
      <IconButton label={t('upload.remove', { name: file.name })} icon={<DeleteOutlined />} onClick={onRemove} />
    </li>
  );
}

function PendingState({ pending: { file, status, progress, error } }: { pending: PendingFile }): ReactElement {
  const t = useKitMessages();
  if (status === 'held' || status === 'cancelled') return <small>{t(`upload.${status}`)}</small>;
  if (status !== 'uploading') return <small role="alert">{error || t('upload.failed')}</small>;
  const percent = Math.floor(progress * 100);
  return (
    <Progress size="small" status="normal" percent={percent} aria-label={t('upload.uploading', { name: file.name })} />
  );
}

interface PendingRowProps {
  pending: PendingFile;
  uploads: Pick<Uploads<UploadedFile>, 'cancel' | 'retry' | 'discard'>;
}

export function PendingRow({ pending, uploads }: PendingRowProps): ReactElement {
  const t = useKitMessages();
  const { file, status } = pending;
  return (
    <li className={styles.row}>
      <PaperClipOutlined aria-hidden />
      <div>
        {file.name}
        <PendingState pending={pending} />
      </div>
      {(status === 'failed' || status === 'cancelled') && (
        <IconButton
          label={t('upload.retry', { name: file.name })}
          icon={<RedoOutlined />}
          onClick={() => uploads.retry(pending)}
        />
      )}
      {status === 'uploading' ? (
        <IconButton
          label={t('upload.cancel', { name: file.name })}
          icon={<CloseOutlined />}
          onClick={() => uploads.cancel(pending)}
        />
      ) : (
        <IconButton
          label={t('upload.remove', { name: file.name })}
          icon={<DeleteOutlined />}
          onClick={() => uploads.discard(pending)}
        />
      )}
    </li>
  );
}
