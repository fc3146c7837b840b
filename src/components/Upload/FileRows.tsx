import { CheckCircleFilled, CloseOutlined, DeleteOutlined, PaperClipOutlined, RedoOutlined } from '@ant-design/icons';
import { Button, Progress } from 'antd';
import type { ReactElement, ReactNode } from 'react';
import { useKitText } from '../locale';
import { formatBytes } from './formatBytes';
import { texts } from './texts';
import type { PendingFile, UploadedFile, Uploads } from './types';
import styles from './Upload.module.css';

function IconButton({ label, icon, onClick }: { label: string; icon: ReactNode; onClick(): void }): ReactElement {
  return <Button type="text" title={label} aria-label={label} icon={icon} onClick={onClick} />;
}

export function StoredRow({ file, onRemove }: { file: UploadedFile; onRemove(): void }): ReactElement {
  const text = useKitText(texts);
  return (
    <li className={styles.row}>
      <CheckCircleFilled aria-hidden className={styles.done} />
      <div>
        {file.name}
        {file.size !== undefined && <small>{formatBytes(file.size)}</small>}
      </div>
      <IconButton label={text.remove(file.name)} icon={<DeleteOutlined />} onClick={onRemove} />
    </li>
  );
}

function PendingState({ pending: { file, status, progress, error } }: { pending: PendingFile }): ReactElement {
  const text = useKitText(texts);
  if (status === 'held' || status === 'cancelled') return <small>{text[status]}</small>;
  if (status !== 'uploading') return <small role="alert">{error || text.failed}</small>;
  const percent = Math.floor(progress * 100);
  return <Progress size="small" status="normal" percent={percent} aria-label={text.uploading(file.name)} />;
}

interface PendingRowProps {
  pending: PendingFile;
  uploads: Pick<Uploads<UploadedFile>, 'cancel' | 'retry' | 'discard'>;
}

export function PendingRow({ pending, uploads }: PendingRowProps): ReactElement {
  const text = useKitText(texts);
  const { file, status } = pending;
  return (
    <li className={styles.row}>
      <PaperClipOutlined aria-hidden />
      <div>
        {file.name}
        <PendingState pending={pending} />
      </div>
      {(status === 'failed' || status === 'cancelled') && (
        <IconButton label={text.retry(file.name)} icon={<RedoOutlined />} onClick={() => uploads.retry(pending)} />
      )}
      {status === 'uploading' ? (
        <IconButton label={text.cancel(file.name)} icon={<CloseOutlined />} onClick={() => uploads.cancel(pending)} />
      ) : (
        <IconButton label={text.remove(file.name)} icon={<DeleteOutlined />} onClick={() => uploads.discard(pending)} />
      )}
    </li>
  );
}
