import { useMemoizedFn, useUpdate } from 'ahooks';
import { useEffect, useInsertionEffect, useRef, useState } from 'react';
import { useKitMessages } from '../locale';
import { mayBeAccepted } from './accept';
import { md5Of } from './checksum';
import { formatBytes } from './formatBytes';
import { nameTypes } from './nameTypes';
import type { Transfer, UploadedFile, UploadOptions, Uploads } from './types';
import { UploadQueue } from './UploadQueue';

/** The state behind `FileUpload` and `ImageUpload`. It stays with the form, which calls `finish` before it saves. */
export function useUpload<Stored extends UploadedFile>(options: UploadOptions<Stored>): Uploads<Stored> {
  const { value, upload, mode, accept, maxBytes, maxCount } = options;
  const t = useKitMessages();
  const isSingle = maxCount === 1;
  const [sources] = useState(() => new Map<string, File>());
  // Holds the newest value between a change and the next render.
  const stored = useRef(value);
  useEffect(() => {
    stored.current = value;
  }, [value]);

  const change = useMemoizedFn((files: readonly Stored[]): void => {
    stored.current = files;
    options.onChange(files);
  });

  const send = useMemoizedFn(async (file: File, transfer: Omit<Transfer, 'md5'>): Promise<void> => {
    const md5 = await md5Of(file, transfer.signal).catch(() => Promise.reject(new Error(t('upload.unreadable'))));
    const uploaded = await upload(file, { ...transfer, md5 });
    transfer.signal.throwIfAborted();
    sources.set(uploaded.id, file);
    change(isSingle ? [uploaded] : [...stored.current, uploaded]);
  });

  const isRefusal = useMemoizedFn((error: unknown): boolean => options.isRefusal?.(error) ?? false);
  const isUnmounted = useRef(false);
  const rerender = useUpdate();
  const [queue] = useState(() => new UploadQueue(send, isRefusal, rerender));
  // Unlike other effects, this one isn't cleaned up when an <Activity> hides the form, so uploads go on meanwhile.
  useInsertionEffect(() => {
    isUnmounted.current = false;
    return () => {
      isUnmounted.current = true;
      queueMicrotask(() => queue.clear());
    };
  }, [queue]);

  function refusalOf(file: File): string | undefined {
    const count = stored.current.length + queue.files.filter(({ status }) => status !== 'refused').length;
    if (!mayBeAccepted(file, accept)) return t('upload.wrongType', { types: nameTypes(accept) });
    if (file.size === 0) return t('upload.empty');
    if (file.size > maxBytes) return t('upload.tooLarge', { size: formatBytes(maxBytes) });
    return !isSingle && count >= maxCount ? t('upload.tooMany', { count: maxCount }) : undefined;
  }

  function add(files: File[]): void {
    for (const file of isSingle ? files.slice(0, 1) : files) {
      if (isSingle) queue.clear();
      const added = queue.add(file, refusalOf(file));
      if (added.status === 'held' && mode === 'atOnce') queue.start(added);
    }
  }

  async function finish(): Promise<readonly Stored[] | undefined> {
    for (const file of queue.files) if (file.status === 'held' || file.status === 'failed') queue.start(file);
    await queue.settle();
    // Unmounting empties the queue too, and a form that was closed meanwhile must not go on to save.
    return queue.files.length === 0 && !isUnmounted.current ? stored.current : undefined;
  }

  return {
    value,
    accept,
    maxBytes,
    maxCount,
    pending: queue.files,
    add,
    finish,
    cancel: ({ key }) => queue.cancel(key),
    retry: (file) => queue.start(file),
    discard: ({ key }) => queue.discard(key),
    remove: ({ id }) => change(stored.current.filter((file) => file.id !== id)),
    sourceOf: ({ id }) => sources.get(id),
  };
}
