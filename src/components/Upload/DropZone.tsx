import { useEventListener } from 'ahooks';
import { type DragEvent, type ReactElement, type ReactNode, useRef, useState } from 'react';
import { useKitMessages } from '../locale';
import { withOtherNames } from './accept';
import { formatBytes } from './formatBytes';
import { nameTypes } from './nameTypes';
import type { UploadedFile, Uploads } from './types';
import styles from './Upload.module.css';

interface DropZoneProps {
  uploads: Pick<Uploads<UploadedFile>, 'add' | 'accept' | 'maxBytes' | 'maxCount'>;
  label: string;
  children: ReactNode;
}

/** Cells copied from a spreadsheet include a picture of them. Pasted into a field, they are text and no upload. */
function isTextForField({ target, clipboardData }: ClipboardEvent): boolean {
  const isField = target instanceof HTMLInputElement || target instanceof HTMLTextAreaElement;
  return isField && Boolean(clipboardData?.getData('text/plain'));
}

/** Takes files from the system's dialog, from a drop on it, and from a paste anywhere on the page. */
export function DropZone({
  uploads: { add, accept, maxBytes, maxCount },
  label,
  children,
}: DropZoneProps): ReactElement {
  const t = useKitMessages();
  const input = useRef<HTMLInputElement>(null);
  const [isDraggedOver, setDraggedOver] = useState(false);

  useEventListener('paste', (event: ClipboardEvent) => {
    const files = [...(event.clipboardData?.files ?? [])];
    if (files.length === 0 || event.defaultPrevented || isTextForField(event)) return;
    event.preventDefault();
    add(files);
  });

  function handleDrag(event: DragEvent): void {
    event.preventDefault();
    setDraggedOver(event.type === 'dragover');
    if (event.type === 'drop') add([...event.dataTransfer.files]);
  }

  return (
    <>
      <button
        type="button"
        className={styles.zone}
        data-dragged-over={isDraggedOver || undefined}
        onClick={() => input.current?.click()}
        onDragOver={handleDrag}
        onDragLeave={handleDrag}
        onDrop={handleDrag}
      >
        {children}
        {label}
        <small>{t('upload.limits', { types: nameTypes(accept), size: formatBytes(maxBytes) })}</small>
      </button>
      <input
        ref={input}
        type="file"
        // antd's Form shows every file input, whatever its `hidden` says.
        style={{ display: 'none' }}
        accept={withOtherNames(accept).join()}
        multiple={maxCount > 1}
        onChange={({ target }) => {
          add([...(target.files ?? [])]);
          // Otherwise the same file couldn't be picked again.
          target.value = '';
        }}
      />
    </>
  );
}
