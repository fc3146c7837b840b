import type { ImportKind } from '@contract/choices';
import { importLimits } from '@contract/limits';
import { useInsertionEffect, useRef, useState } from 'react';
import { formatBytes } from '@/components/Upload';
import { useTranslate } from '@/locales/useTranslate';
import { sendFile } from '@/services/files';

interface Picked {
  name: string;
  /** From 0 to 1. */
  progress: number;
  failure?: string;
}

interface FileUpload {
  picked: Picked | undefined;
  /** Takes the place of any upload that is under way. */
  start(file: File): void;
  cancel(): void;
}

export function useFileUpload(kind: ImportKind, onUploaded: (id: string) => void): FileUpload {
  const t = useTranslate();
  const [picked, setPicked] = useState<Picked>();
  const transfer = useRef<AbortController>(undefined);
  // Unlike other effects, this one stays on while the page is hidden.
  useInsertionEffect(() => () => transfer.current?.abort(), []);

  function cancel(): void {
    transfer.current?.abort();
    setPicked(undefined);
  }

  function start(file: File): void {
    cancel();
    const { name } = file;
    const onProgress = (progress: number): void => setPicked({ name, progress });
    const fail = (failure: string): void => setPicked({ name, progress: 0, failure });
    if (file.size > importLimits.bytes) {
      fail(t('imports.file.tooLarge', { size: formatBytes(importLimits.bytes) }));
      return;
    }

    transfer.current = new AbortController();
    const { signal } = transfer.current;
    onProgress(0);
    sendFile('POST /imports', file, { query: { kind, name }, signal, onProgress }).then(
      ({ id }) => onUploaded(id),
      (error: Error) => signal.aborted || fail(error.message),
    );
  }

  return { picked, start, cancel };
}
